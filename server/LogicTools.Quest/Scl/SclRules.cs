using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using static LogicTools.Core.Diagnostics.Severity;

namespace LogicTools.Quest.Scl;

/// <summary>Every kind of finding in SCL.</summary>
public static class SclRules
{
    public static readonly Rule SyntaxError = new("syntax-error", Error, "Code that breaks SCL's grammar.")
    {
        Why = "QUEST will not compile the file. Where the grammar itself is inferred, this is a warning.",
        Example = RuleExamples.Procedure("Var\n   n : Integer", "if( n = 1 ) then\n   n = 2\nendif"),
        Remedy = "The message says what was expected.",
    };

    public static readonly Rule UnknownSyntax = new(
        "unknown-syntax",
        Warning,
        "An operator, directive or section that LogicTools does not know."
    )
    {
        Why = "QUEST may accept it, but no published code uses it.",
        Example = RuleExamples.Procedure("", "write( 1 != 2 )"),
        Remedy = "Use the known form, or suppress the finding if QUEST compiles it.",
    };

    public static readonly Rule ArgumentCount = new(
        "argument-count",
        Error,
        "A call with too few or too many arguments."
    )
    {
        Why = "QUEST will not compile it. For a built-in whose full signature is not published, this is a warning.",
        Example = RuleExamples.Procedure("", "write( leftstr( 'abc' ) )"),
        Remedy = "Match the signature.",
    };

    public static readonly Rule ArgumentType = new("argument-type", Error, "An argument of the wrong type.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = RuleExamples.Procedure("", "write( chr( 'A' ) )"),
        Remedy = "Pass a value of the parameter's type.",
    };

    public static readonly Rule ArgumentNotVariable = new(
        "argument-not-variable",
        Error,
        "A `Var` parameter given something that is not a variable."
    )
    {
        Why = "The subroutine has nowhere to store its result.",
        Example = RuleExamples.Procedure("", "read_line( #16 , 'text' )"),
        Remedy = "Pass a variable, an array element or a field.",
    };

    public static readonly Rule TypeMismatch = new("type-mismatch", Error, "A value used as something that it is not.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = RuleExamples.Procedure("Var\n   count : Integer", "count = 'ten'"),
        Remedy = "Convert the value, or change the declaration.",
    };

    public static readonly Rule NotAssignable = new(
        "not-assignable",
        Error,
        "An assignment to a constant, a call or another value."
    )
    {
        Why = "Only variables, array elements and fields hold values.",
        Example = RuleExamples.Procedure("Const\n   size 10", "size = 20"),
        Remedy = "Declare it under `Var`.",
    };

    public static readonly Rule FieldOperator = new(
        "field-operator",
        Error,
        "`.` on a pointer or handle, or `->` on a structure."
    )
    {
        Why =
            "`->` goes through a pointer or handle, and `.` into a structure variable. On a handle, `.` is a warning.",
        Example = $"{RuleExamples.Point}\nprocedure show( p : @point )\nBegin\n   write( p.x )\nEnd",
        Remedy = "Use the other operator.",
    };

    public static readonly Rule DuplicateDeclaration = new(
        "duplicate-declaration",
        Error,
        "A name declared twice in one scope."
    )
    {
        Why = "Names ignore case, so `Total` and `total` are the same name.",
        Example = RuleExamples.Procedure("Var\n   total , Total : Real", "total = 1"),
        Remedy = "Remove or rename one.",
    };

    public static readonly Rule CircularDefinition = new(
        "circular-definition",
        Error,
        "A constant, define or structure that is defined by itself."
    )
    {
        Why = "It has no value or size.",
        Example = RuleExamples.Procedure("Const\n   size size + 1", "write( size )"),
        Remedy = "Give it a value. A structure can hold a pointer to its own type.",
    };

    public static readonly Rule IncludeNotFound = new(
        "include-not-found",
        Warning,
        "An `#include` whose file was not found."
    )
    {
        Why =
            "It could declare anything, so unknown names in the file are reported only when they look like misspellings.",
        Example = "#include <site_limits.inc>",
        Remedy = "Add its folder to `includePaths`, or its name to `outsideNames`.",
    };

    public static readonly Rule IncludeCycle = new(
        "include-cycle",
        Warning,
        "A file that includes itself, directly or through others."
    )
    {
        Why = "LogicTools reads each file once, but QUEST may not stop.",
        Remedy = "Move what both need into a third file.",
    };

    public static IReadOnlyList<Rule> All { get; } =
    [
        SyntaxError,
        UnknownSyntax,
        UndeclaredVariableRule.Rule,
        UnknownNameRule.Rule,
        UnknownFieldRule.Rule,
        UnknownTypeRule.Rule,
        UnknownStatementRule.Rule,
        ArgumentCount,
        ArgumentType,
        ArgumentNotVariable,
        TypeMismatch,
        NotAssignable,
        FieldOperator,
        DuplicateDeclaration,
        CircularDefinition,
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
        PastedCharacterRule.Rule,
        IncludeNotFound,
        IncludeCycle,
        SiemensSclRule.Rule,
    ];
}
