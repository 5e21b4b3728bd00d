using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Rules;

/// <summary>Every kind of finding in ProModel's logic and models, in the order of the reference.</summary>
public static class ProModelRules
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        FrontEndRules.SyntaxError,
        FrontEndRules.UnknownSyntax,
        FrontEndRules.UndeclaredName,
        FrontEndRules.UnknownName,
        FrontEndRules.UnknownStatement,
        FrontEndRules.WrongKind,
        FrontEndRules.InvalidName,
        FrontEndRules.FutureKeyword,
        FrontEndRules.DuplicateDeclaration,
        FrontEndRules.CircularDefinition,
        FrontEndRules.ArgumentCount,
        FrontEndRules.TypeMismatch,
        FrontEndRules.NotAssignable,
        IndexOutOfRangeRule.Rule,
        FrontEndRules.ValueOutOfRange,
        FrontEndRules.RealTruncated,
        InvalidContextRule.Rule,
        StatementConflictRule.Rule,
        FrontEndRules.ImplicitWait,
        MissingReturnRule.Rule,
        UnreachableCodeRule.Rule,
        UnusedVariableRule.Rule,
        FrontEndRules.PastedCharacter,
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
        FrontEndRules.UnreadListing,
        UncertainReadingRule.Rule,
    ];
}
