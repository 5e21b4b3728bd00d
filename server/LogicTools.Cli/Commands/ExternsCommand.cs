using System.CommandLine;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;

namespace LogicTools.Cli.Commands;

internal sealed class ExternsCommand : Command
{
    public ExternsCommand(Terminal terminal)
        : base("externs", "Print an Extern section for the routines and procedures in the files.")
    {
        var paths = Selection.PathsArgument();
        var encoding = new EncodingOption();
        Add(paths);
        Add(encoding);

        // Exclusions do not apply: users most need Extern entries for files that they exclude, such as a vendor's.
        SetAction(parsed =>
        {
            var named = parsed.GetRequiredValue(paths);
            return Execute(Selection.Of(named, terminal, encoding.Read(parsed), takesExcluded: true), terminal);
        });
    }

    private static int Execute(Selection selection, Terminal terminal)
    {
        var snapshot = selection.Snapshot;
        var sections = string.Concat(
            selection
                .Files.GroupBy(snapshot.LanguageOf)
                .Select(files => (files.Key as IExternWriter)?.WriteExterns(snapshot, [.. files]))
        );
        terminal.Output.Write(sections);

        // A subroutine whose head cannot be read is left out, and that must not pass in silence.
        var omissions = selection
            .Files.SelectMany(file => (snapshot.LanguageOf(file) as IExternWriter)?.FindUnreadableHeads(file) ?? [])
            .Concat(selection.Unreadable.SelectMany(snapshot.CheckUnreadable))
            .ToList();
        omissions.ForEach(finding =>
            terminal.Error.WriteLine(
                (finding with { Severity = Severity.Error }).Describe(terminal.Show(finding.Location.File.Path))
            )
        );
        if (omissions.Count > 0)
        {
            return ExitCodes.Failure;
        }

        if (sections.Length == 0)
        {
            throw new UsageException("the files have no routine or procedure");
        }

        terminal.Error.WriteLine(
            "The form of these entries is a guess: QUEST's is not published. Check the first of them in your QUEST."
        );
        return ExitCodes.Success;
    }
}
