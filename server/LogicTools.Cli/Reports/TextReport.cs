using LogicTools.Core.Diagnostics;

namespace LogicTools.Cli.Reports;

internal static class TextReport
{
    public static void Write(IReadOnlyList<Diagnostic> findings, Terminal terminal)
    {
        foreach (var finding in findings)
        {
            // A line that starts with "::" is a command to a GitHub runner, and a file may be named anything.
            var path = terminal.Show(finding.Location.File.Path);
            terminal.Output.WriteLine(
                finding.Describe(
                    path.TrimStart().StartsWith("::", StringComparison.Ordinal) ? Path.Join(".", path) : path
                )
            );
        }
    }
}
