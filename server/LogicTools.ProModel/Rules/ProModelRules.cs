using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Every kind of finding in ProModel's logic and models, in the order of the reference.</summary>
public static class ProModelRules
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        SyntaxErrorRule.Rule,
        UnknownSyntaxRule.Rule,
        UndeclaredNameRule.Rule,
        UnknownNameRule.Rule,
        UnknownStatementRule.Rule,
        WrongKindRule.Rule,
        InvalidNameRule.Rule,
        FutureKeywordRule.Rule,
        DuplicateDeclarationRule.Rule,
        CircularDefinitionRule.Rule,
        ArgumentCountRule.Rule,
        TypeMismatchRule.Rule,
        NotAssignableRule.Rule,
        IndexOutOfRangeRule.Rule,
        ValueOutOfRangeRule.Rule,
        RealTruncatedRule.Rule,
        InvalidContextRule.Rule,
        StatementConflictRule.Rule,
        ImplicitWaitRule.Rule,
        MissingReturnRule.Rule,
        UnreachableCodeRule.Rule,
        UnusedVariableRule.Rule,
        PastedCharacterRule.Rule,
        SpreadAsStreamRule.Rule,
        ZeroTimeLoopRule.Rule,
        NeverWakesRule.Rule,
        ResourceNotFreedRule.Rule,
        MoveTimeIgnoredRule.Rule,
        SplitSameTypeRule.Rule,
        NoProcessRule.Rule,
        UnreachedProcessRule.Rule,
        MainEntityRule.Rule,
        RouteMissedRule.Rule,
        NoSuchBlockRule.Rule,
        InvalidRoutingRule.Rule,
        ProbabilitySumRule.Rule,
        UnmatchedRoutingRule.Rule,
        BatchTooLargeRule.Rule,
        ArrivalsLostRule.Rule,
        ZeroFrequencyRule.Rule,
        InvalidTableRule.Rule,
        OffNetworkRule.Rule,
        UnreadListingRule.Rule,
        UncertainReadingRule.Rule,
    ];
}
