using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>
/// Every kind of finding in SCL. Each rule has a file, in the <c>Rules</c> folder of the first layer that reports it:
/// under <c>Syntax</c> for the parser, under <c>Semantics</c> for the binder, and here for a search of the bound model.
/// </summary>
internal static class SclRules
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        SyntaxErrorRule.Rule,
        UnknownSyntaxRule.Rule,
        UndeclaredVariableRule.Rule,
        UnknownNameRule.Rule,
        UnknownFieldRule.Rule,
        UnknownTypeRule.Rule,
        UnknownStatementRule.Rule,
        ArgumentCountRule.Rule,
        ArgumentTypeRule.Rule,
        ArgumentNotVariableRule.Rule,
        TypeMismatchRule.Rule,
        NotAssignableRule.Rule,
        FieldOperatorRule.Rule,
        DuplicateDeclarationRule.Rule,
        CircularDefinitionRule.Rule,
        MissingReturnRule.Rule,
        UnreachableCodeRule.Rule,
        UnusedVariableRule.Rule,
        UnusedConstantRule.Rule,
        IndexOutOfRangeRule.Rule,
        StreamNotClosedRule.Rule,
        MemoryLeakRule.Rule,
        MissingExternRule.Rule,
        ExternMismatchRule.Rule,
        PollingLoopRule.Rule,
        ZeroTimeLoopRule.Rule,
        SwappedArgumentsRule.Rule,
        PastedCharacterRule.Rule,
        IncludeNotFoundRule.Rule,
        IncludeCycleRule.Rule,
        SiemensSclRule.Rule,
    ];
}
