using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>Turns a language's findings into what users see, the same in the editor and on the command line.</summary>
public static class Linter
{
    private const int MostFixPasses = 10;

    /// <summary>Null for a file in none of our languages.</summary>
    public static IDocument? Analyze(this WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Derive(file, () => snapshot.LanguageOf(file)?.Analyze(snapshot, file));

    public static IReadOnlyList<Diagnostic> Check(this WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Derive<IReadOnlyList<Diagnostic>>(
            file,
            () => snapshot.Analyze(file) is { } document ? Filter(snapshot, file, document) : []
        );

    /// <summary>The findings of each file, on all cores and in little memory.</summary>
    public static IReadOnlyList<Diagnostic>[] CheckAll(this WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files)
    {
        var findings = new IReadOnlyList<Diagnostic>[files.Count];
        Workers.ForEach(
            files.Count,
            index =>
            {
                findings[index] = snapshot.Check(files[index]);
                snapshot.Release(files[index]);
            }
        );
        return findings;
    }

    /// <summary>The finding for a file that exists but cannot be read, unless the settings switch it off.</summary>
    public static IEnumerable<Diagnostic> CheckUnreadable(this WorkspaceSnapshot snapshot, string path)
    {
        var file = new SourceFile(path, "");
        var finding = CommonRules.UnreadableFile.At(
            file.At(default),
            $"this file was not checked: {snapshot.ReadProblem(path)}"
        );
        return AtChosenLevels([finding], snapshot.ProjectOf(file));
    }

    /// <summary>One finding, if the text seems to have been decoded in the wrong encoding.</summary>
    public static IEnumerable<Diagnostic> CheckEncoding(SourceFile file)
    {
        // An editor puts U+FFFD where it could not decode the bytes.
        var isDoubtful = file.Encoding.IsDoubtful;
        var first = isDoubtful ? file.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F') : file.Text.IndexOf('\uFFFD');
        if (first < 0)
        {
            return [];
        }

        var message = isDoubtful
            ? "this file is not UTF-8, and does not look like Windows-1252; name its 'encoding' in the settings"
            : "some bytes could not be decoded; open the file again in its own encoding before you save it";
        return [CommonRules.UnknownEncoding.At(file.At(new(first, first + 1)), message)];
    }

    /// <summary>Applies safe fixes until none is left. Returns the same file when there was nothing to fix.</summary>
    public static SourceFile FixSafely(this WorkspaceSnapshot snapshot, SourceFile file)
    {
        for (var pass = 0; pass < MostFixPasses; pass++)
        {
            List<TextEdit> edits = [];
            foreach (
                var fix in snapshot
                    .Check(file)
                    .Select(diagnostic => diagnostic.Fix)
                    .OfType<Fix>()
                    .Where(fix => fix.IsSafe)
            )
            {
                // A fix that overlaps an earlier one waits for the next pass.
                if (!fix.Edits.Any(edit => edits.Any(taken => taken.Span.Touches(edit.Span))))
                {
                    edits.AddRange(fix.Edits);
                }
            }

            if (edits.Count == 0)
            {
                break;
            }

            var language = snapshot.LanguageOf(file)?.Id;
            file = file.WithText(TextEdit.Apply(file.Text, edits));
            snapshot = snapshot.WithDocument(file, language);
        }

        return file;
    }

    /// <summary>The fix that silences a finding. Null for one that must be mended.</summary>
    public static Fix? SuppressionOf(this IDocument document, Diagnostic finding) =>
        finding.Rule.Code == "syntax-error" || CommonRules.All.Contains(finding.Rule)
            ? null
            : Suppressions.For(finding, document);

    private static List<Diagnostic> Filter(WorkspaceSnapshot snapshot, SourceFile file, IDocument document)
    {
        var suppressions = new Suppressions(file, document, snapshot.Languages);
        var findings = document
            .FindProblems()
            .Concat(CheckEncoding(file))
            .Where(finding => !suppressions.Suppress(finding))
            .ToList();
        findings.AddRange(suppressions.Problems().ToList().Where(finding => !suppressions.SuppressesByName(finding)));
        return
        [
            .. AtChosenLevels(findings, snapshot.ProjectOf(file))
                .Select(finding => finding.Introduced())
                .OrderBy(finding => finding.Location.Span.Start)
                .ThenBy(finding => finding.Rule.Code, StringComparer.Ordinal),
        ];
    }

    private static IEnumerable<Diagnostic> AtChosenLevels(IEnumerable<Diagnostic> findings, Project project)
    {
        foreach (var finding in findings)
        {
            if (project.Settings.RuleLevels.GetValueOrDefault(finding.Rule.Code, finding.Severity) is { } level)
            {
                yield return finding with
                {
                    Severity = level,
                };
            }
        }
    }
}
