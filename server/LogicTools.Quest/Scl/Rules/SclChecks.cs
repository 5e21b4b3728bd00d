using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>A stateless search of a bound model. Its findings may lie in any of the model's files.</summary>
internal interface ISclCheck
{
    IEnumerable<Diagnostic> Check(SclModel model);
}

internal static class SclChecks
{
    private static readonly ISclCheck[] All =
    [
        new SyntaxCheck(),
        new PastedCharacterCheck(),
        new UnresolvedNameCheck(),
        new UnusedDeclarationCheck(),
        new MissingReturnCheck(),
        new UnreachableCodeCheck(),
        new IndexRangeCheck(),
        new StreamNotClosedCheck(),
        new MemoryLeakCheck(),
        new MissingExternCheck(),
        new ExternMismatchCheck(),
        new PollingLoopCheck(),
        new EmbeddedBclCheck(),
    ];

    /// <summary>What binding found, and what the checks find. A fragment that is included twice is reported once.</summary>
    public static IReadOnlyList<Diagnostic> Findings(this SclModel model) =>
        model.Unit.Project.Snapshot.Derive<List<Diagnostic>>(model.Unit.Root, () =>
            [
                .. model
                    .Logs.SelectMany(log => log.Diagnostics)
                    .Concat(All.SelectMany(check => check.Check(model)))
                    .DistinctBy(finding => (finding.Rule.Code, finding.Location)),
            ]
        );
}
