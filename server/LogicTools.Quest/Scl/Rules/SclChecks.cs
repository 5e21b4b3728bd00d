using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

internal static class SclChecks
{
    private static readonly ISclCheck[] All =
    [
        new SyntaxCheck(),
        new PastedCharacterRule(),
        new UnresolvedNameCheck(),
        new UnusedDeclarationCheck(),
        new MissingReturnRule(),
        new UnreachableCodeRule(),
        new IndexOutOfRangeRule(),
        new StreamNotClosedRule(),
        new MemoryLeakRule(),
        new MissingExternRule(),
        new ExternMismatchRule(),
        new PollingLoopRule(),
        new ZeroTimeLoopRule(),
        new SwappedArgumentsRule(),
        new EmbeddedBclCheck(),
        new IgnoredBclResultRule(),
    ];

    public static IReadOnlyList<Diagnostic> Findings(this SclModel model) => model.Checked().Findings;

    public static CheckedModel Checked(this SclModel model)
    {
        var snapshot = model.Unit.Project.Snapshot;
        var root = model.Unit.Root;
        return snapshot.Derive(
            root,
            () => snapshot.KeptWhileEditing<Recheck>(root)?.Check(model.Unit) ?? new(model, Search(model))
        );
    }

    /// <summary>What binding found, and what the checks find.</summary>
    public static List<Diagnostic> Search(SclModel model) =>
        Distinct(model.Logs.SelectMany(log => log.Diagnostics).Concat(All.SelectMany(check => check.Check(model))));

    /// <summary>A fragment that is included twice is reported once.</summary>
    public static List<Diagnostic> Distinct(IEnumerable<Diagnostic> findings) =>
        [.. findings.DistinctBy(finding => new FindingPlace(finding.Rule.Code, finding.Location))];
}
