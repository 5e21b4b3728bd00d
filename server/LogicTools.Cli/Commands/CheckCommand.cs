using System.CommandLine;
using LogicTools.Cli.Reports;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private static readonly Dictionary<string, Action<IReadOnlyList<Diagnostic>, Terminal>> Formats = new()
    {
        ["text"] = TextReport.Write,
        ["json"] = JsonReport.Write,
        ["sarif"] = SarifReport.Write,
        ["github"] = GitHubReport.Write,
        ["gitlab"] = GitLabReport.Write,
    };

    private readonly Terminal terminal;
    private readonly Argument<string[]> paths = Selection.PathsArgument();
    private readonly Option<bool> noExclude = Selection.NoExcludeOption();
    private readonly EncodingOption encoding = new();
    private readonly Option<string> format = new("--format")
    {
        Description = "How to print the findings.",
        DefaultValueFactory = _ => "text",
    };
    private readonly Option<bool> fix = new("--fix") { Description = "Apply the safe fixes first." };
    private readonly Option<bool> strict = new("--strict") { Description = "Fail on warnings too." };

    private readonly Option<string> baseline = new("--baseline")
    {
        Description = "Report only the findings that this file does not list.",
        HelpName = "FILE",
    };
    private readonly Option<bool> updateBaseline = new("--update-baseline")
    {
        Description = "First write all findings to the baseline.",
    };

    public CheckCommand(Terminal terminal)
        : base("check", "Find mistakes without running anything.")
    {
        this.terminal = terminal;
        format.AcceptOnlyFromAmong([.. Formats.Keys]);
        Add(paths);
        Add(format);
        Add(fix);
        Add(strict);
        Add(noExclude);
        Add(encoding);
        Add(baseline);
        Add(updateBaseline);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var named = parsed.GetRequiredValue(paths);
        var selection = Selection.Of(named, terminal, encoding.Read(parsed), parsed.GetValue(noExclude));
        var couldFixAll = !parsed.GetValue(fix) || Fix(ref selection);

        // A change to a named file may break one that is compiled with it. Only errors are reported there, since the
        // user did not name it.
        var companions = selection.Companions();
        var errorsNearby = selection
            .Snapshot.CheckAll(companions)
            .SelectMany(inFile => inFile)
            .Where(finding => finding.Severity == Severity.Error);
        HashSet<string> causes = [];
        var findings = selection
            .Snapshot.CheckAll(selection.Files)
            .SelectMany(inFile => inFile)
            .Concat(errorsNearby)
            .Where(finding => finding.SharedCause is null || causes.Add(finding.SharedCause))
            .Concat(selection.Unreadable.SelectMany(selection.Snapshot.CheckUnreadable))
            .ToList();

        var all = findings.Count;
        if (parsed.GetValue(baseline) is { } known)
        {
            if (parsed.GetValue(updateBaseline))
            {
                Baseline.Write(terminal.FullPath(known), findings);
            }

            findings = Baseline.Subtract(terminal.FullPath(known), findings, terminal);
        }
        else if (parsed.GetValue(updateBaseline))
        {
            throw new UsageException("--update-baseline needs --baseline FILE");
        }

        Formats[parsed.GetRequiredValue(format)](findings, terminal);
        terminal.Output.Flush();
        string Count(Severity severity) =>
            Wording.Count(findings.Count(finding => finding.Severity == severity), severity.Name());
        var fixable = findings.Count(finding =>
            finding.Fix is { IsSafe: true } && selection.MayChange(finding.Location.File)
        );
        var inBaseline = all > findings.Count ? $" The baseline has {all - findings.Count:N0} more." : "";
        var toFix = fixable > 0 ? $" --fix would mend {fixable:N0}." : "";
        terminal.Error.WriteLine(
            $"Checked {Wording.Count(selection.Files.Count, "file")}: {Count(Severity.Error)}, "
                + $"{Count(Severity.Warning)}.{inBaseline}{toFix}"
        );

        var failing = parsed.GetValue(strict) ? Severity.Warning : Severity.Error;
        return couldFixAll && findings.TrueForAll(finding => finding.Severity < failing)
            ? ExitCodes.Success
            : ExitCodes.Failure;
    }

    /// <summary>
    /// Writes the fixed files, and makes the selection hold them. False when one could not be written.
    /// </summary>
    private bool Fix(ref Selection selection)
    {
        var snapshot = selection.Snapshot;
        var files = selection.Files.ToArray();
        var couldFixAll = true;
        foreach (var (index, file) in selection.Files.Index())
        {
            var mended = selection.MayChange(file) ? selection.Snapshot.FixSafely(file) : file;
            if (mended == file)
            {
                continue;
            }

            if (terminal.TryRewrite(file, mended.Text, "fix"))
            {
                snapshot = snapshot.WithDocument(mended);
                files[index] = mended;
                terminal.Error.WriteLine($"Fixed {Wording.Printable(terminal.Show(file.Path))}");
            }
            else
            {
                couldFixAll = false;
            }
        }

        selection = selection with { Snapshot = snapshot, Files = files };
        return couldFixAll;
    }
}
