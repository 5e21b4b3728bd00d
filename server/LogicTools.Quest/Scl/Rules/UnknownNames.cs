using LogicTools.Core.Diagnostics;
using LogicTools.Core.Settings;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>Thins out the warnings about names that LogicTools does not know, in SCL and in BCL.</summary>
internal static class UnknownNames
{
    /// <summary>Whether the settings say that QUEST has the name that the warning is about.</summary>
    public static bool IsAdopted(Diagnostic finding, ProjectSettings settings) =>
        finding is { Severity: Severity.Warning, OutsideName: { } name } && settings.OutsideNames.Contains(name);

    /// <summary>Keeps the first warning about each name. Its respelling then mends the others too.</summary>
    public static List<Diagnostic> OnceEach(IEnumerable<Diagnostic> inOneFile, ProjectSettings settings)
    {
        List<Diagnostic> kept = [];
        Dictionary<Subject, int> places = [];
        foreach (var finding in inOneFile.OrderBy(finding => finding.Location.Span.Start))
        {
            if (finding is not { Severity: Severity.Warning, OutsideName: { } name })
            {
                kept.Add(finding);
                continue;
            }

            var subject = new Subject(finding.Rule.Code, name.ToUpperInvariant());
            if (places.TryGetValue(subject, out var place))
            {
                kept[place] = WithFixOf(finding, kept[place]);
            }
            else if (!IsAdopted(finding, settings))
            {
                places[subject] = kept.Count;
                kept.Add(finding);
            }
        }

        return kept;
    }

    private static Diagnostic WithFixOf(Diagnostic later, Diagnostic first) =>
        first.Fix is { } fix && later.Fix?.Title == fix.Title
            ? first with
            {
                Fix = fix with { Edits = [.. fix.Edits.Union(later.Fix.Edits)] },
            }
            : first;

    private sealed record Subject(string Rule, string Name);
}
