using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;

namespace LogicTools.Cli.Reports;

/// <summary>Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request.</summary>
internal static class GitHubReport
{
    public static void Write(IReadOnlyList<Diagnostic> findings, Terminal terminal)
    {
        var root = RepositoryRoot.For(terminal.Folder);
        foreach (var finding in findings)
        {
            var start = finding.Location.Start;
            var end = finding.Location.End;
            var level = finding.Severity == Severity.Info ? "notice" : finding.Severity.Name();
            var file = Property(Paths.WithSlashes(Paths.Display(finding.Location.File.Path, root)));

            // GitHub drops an annotation that gives columns for more than one line.
            var columns = start.Line == end.Line ? $",col={start.Column + 1},endColumn={end.Column + 1}" : "";
            var place = $"file={file},line={start.Line + 1},endLine={end.Line + 1}{columns}";
            terminal.Output.WriteLine($"::{level} {place},title={finding.Rule.Code}::{Data(finding.Message)}");
        }
    }

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
