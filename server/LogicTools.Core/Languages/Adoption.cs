using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>The unknown names of a whole project, for listing under <c>outsideNames</c> in one step.</summary>
/// <param name="Doubtful">Findings whose name is left out, because it has a fix and may be a slip of the keys.</param>
public sealed record Adoption(IReadOnlyList<string> Names, IReadOnlyList<Diagnostic> Doubtful)
{
    public static Adoption Of(Project project)
    {
        var findings = project
            .Files.Where(path => Paths.IsUnder(path, project.Root!) && !project.Excludes(path))
            .Select(project.Snapshot.GetFile)
            .OfType<SourceFile>()
            .Where(file => project.Snapshot.ProjectOf(file) == project)
            .SelectMany(project.Snapshot.Check)
            .Where(IsAboutUnknownName)
            .GroupBy(finding => finding.OutsideName!, StringComparer.OrdinalIgnoreCase)
            .ToLookup(same => same.Any(finding => finding.Fix is not null || finding.Rule.Severity == Severity.Error));
        return new(
            [.. findings[false].Select(same => same.Key).Order(StringComparer.OrdinalIgnoreCase)],
            [.. findings[true].Select(same => same.First())]
        );
    }

    // A wrong call of a known built-in can be ended by its name too, but that is for the user to choose.
    private static bool IsAboutUnknownName(Diagnostic finding) =>
        finding.OutsideName is not null
        && finding.Rule.Code.Split('-') is ["unknown" or "undeclared", ..] or [.., "not", "found"];
}
