using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>A stateless search of a whole model.</summary>
internal interface IModelCheck
{
    void Check(BoundModel model, EntityFlow flow, Findings findings);
}

/// <summary>Runs the rules. Findings that start at the same place are shown in the order of these lists.</summary>
internal static class ModelChecks
{
    private const int MostSyntaxFindings = 25;

    private static readonly IFieldCheck[] OfFields =
    [
        new InvalidContextRule(),
        new StatementConflictRule(),
        new ValueOutOfRangeRule(),
        new SpreadAsStreamRule(),
        new TypeMismatchRule(),
        new IndexOutOfRangeRule(),
        new WrongKindRule(),
        new MissingReturnRule(),
        new UnreachableCodeRule(),
        new UnusedVariableRule(),
        new ZeroTimeLoopRule(),
        new NeverWakesRule(),
    ];

    private static readonly IModelCheck[] OfModels =
    [
        new UncertainReadingRule(),
        new InvalidTableRule(),
        new ZeroFrequencyRule(),
        new DuplicateScenarioCheck(),
        new InvalidRoutingRule(),
        new ProbabilitySumRule(),
        new NoSuchBlockRule(),
        new RouteMissedRule(),
        new MainEntityRule(),
        new NoProcessRule(),
        new SplitSameTypeRule(),
        new UnreachedProcessRule(),
        new UnmatchedRoutingRule(),
        new BatchTooLargeRule(),
        new ArrivalsLostRule(),
        new ResourceNotFreedRule(),
        new NeverWakesRule(),
        new InvalidContextRule(),
        new OffNetworkRule(),
        new MoveTimeIgnoredRule(),
    ];

    public static List<Diagnostic> Check(BoundModel model)
    {
        var findings = new Findings();
        var flow = new EntityFlow(model);
        foreach (var field in model.Fields)
        {
            findings.All.AddRange(VerdictOn(model, field).Findings);
        }

        Array.ForEach(OfModels, check => check.Check(model, flow, findings));
        List<Diagnostic> inValues = [.. model.Findings.All, .. findings.All];
        var inTables = model.Text.Diagnostics.ConvertAll(model.Revision.Now);
        var lowered = LowerInDisabledRows(model, inValues.ConvertAll(model.Revision.Now));
        return DeclarationFixes.AddTo(Tidy([.. inTables, .. lowered]), model);
    }

    /// <param name="findings">What binding the logic found.</param>
    public static List<Diagnostic> Check(BoundModel model, BoundField logic, Findings findings)
    {
        CheckField(model, logic, findings);
        return Tidy([.. Lexer.Lex(logic.Value.File).Findings(logic.Value.File), .. findings.All]);
    }

    private static FieldVerdict VerdictOn(BoundModel model, BoundField field)
    {
        var started = model.LogicStartedBy(field);
        if (field.Verdict is { } known && known.Started.SequenceEqual(started))
        {
            return known;
        }

        var findings = new Findings();
        CheckField(model, field, findings);
        return field.Verdict = new(started, findings.All);
    }

    private static void CheckField(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var check in OfFields)
        {
            check.Check(model, field, findings);
        }
    }

    // ProModel does not translate a disabled row: the vendor's demos run with undeclared names in theirs.
    private static List<Diagnostic> LowerInDisabledRows(BoundModel model, List<Diagnostic> findings)
    {
        if (!findings.Exists(finding => finding.Severity == Severity.Error))
        {
            return findings;
        }

        var disabled = model
            .Root.Descendants.Where(record => record.Table.Find("disabled") is not null && record.Is("disabled"))
            .Select(record => model.Text.File.At(record.Extent))
            .Select(model.Revision.Now)
            .ToList();
        return findings.ConvertAll(finding =>
            finding.ErrorOnlyIf(!disabled.Exists(row => row.Span.Touches(finding.Location.Span.Start)))
        );
    }

    // Drops repeated findings, and limits the syntax errors. With that many, the file is no model at all, or one
    // mistake has misled the parser.
    private static List<Diagnostic> Tidy(List<Diagnostic> findings)
    {
        var distinct = findings.DistinctBy(finding => new FindingPlace(finding.Rule.Code, finding.Location)).ToList();
        var extra = distinct
            .Where(finding => finding.Rule == SyntaxErrorRule.Rule)
            .OrderByDescending(finding => finding.Severity)
            .ThenBy(finding => finding.Location.Span.Start)
            .Skip(MostSyntaxFindings)
            .ToList();
        return extra.Count == 0
            ? distinct
            :
            [
                .. distinct.Except(extra),
                CommonRules.LimitExceeded.At(
                    extra[0].Location,
                    $"{Wording.Count(extra.Count, "more syntax problem")} will be shown when these are mended"
                ),
            ];
    }
}
