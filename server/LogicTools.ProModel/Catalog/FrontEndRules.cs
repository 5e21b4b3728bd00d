using LogicTools.Core.Diagnostics;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Catalog;

/// <summary>
/// What the readers, the parser and the binder find as they go. A rule that is a search of the bound model has a file
/// of its own in the Rules folder.
/// </summary>
internal static class FrontEndRules
{
    public static readonly Rule SyntaxError = new(
        "syntax-error",
        Severity.Error,
        "Logic that breaks ProModel's grammar, or a table that is written wrongly."
    )
    {
        Why = Refused,
        Example = InOperation("Wait E(10 sec)"),
        Remedy = "The message says what was expected.",
    };

    public static readonly Rule UnknownSyntax = new(
        "unknown-syntax",
        Severity.Warning,
        "A spelling that is not in ProModel's manual."
    )
    {
        Why = "ProModel may refuse it.",
        Example = InOperation("If Clock() == 0 Then Wait 1"),
        Remedy = "Use the documented form.",
    };

    public static readonly Rule UndeclaredName = new(
        "undeclared-name",
        Severity.Error,
        "A name that no table and no `Int` or `Real` declares."
    )
    {
        Why = Refused,
        Example = InOperation("Inc Total"),
        Remedy = "Correct the name, or declare it.",
    };

    public static readonly Rule UnknownName = new(
        "unknown-name",
        Severity.Warning,
        "A call of something that is neither declared nor a known function."
    )
    {
        Why = "A later ProModel may have it. Our engine stops there.",
        Example = InOperation("Wait Forecast()"),
        Remedy = "Correct the name, or list it under `outsideNames`.",
    };

    public static readonly Rule UnknownStatement = new(
        "unknown-statement",
        Severity.Warning,
        "A line that is no statement that LogicTools knows."
    )
    {
        Why = "A later ProModel may have it. Our engine stops there.",
        Example = InOperation("Teleport 5"),
        Remedy = "Correct it, or list its first word under `outsideNames`.",
    };

    public static readonly Rule WrongKind = new(
        "wrong-kind",
        Severity.Error,
        "The name of one kind of thing where another is needed."
    )
    {
        Why = Refused,
        Example = InOperation("Use Mill For 5"),
        Remedy = "Name the right thing. `Loc()`, `Ent()` and `Res()` turn a number into a name.",
    };

    public static readonly Rule InvalidName = new(
        "invalid-name",
        Severity.Error,
        "A name that is a reserved word, is too long, or has other characters than letters, digits and `_`."
    )
    {
        Why = Refused,
        Example = "entity Order",
        Remedy = "Rename it.",
    };

    public static readonly Rule FutureKeyword = new(
        "future-keyword",
        Severity.Info,
        "A name that ProModel keeps for future use."
    )
    {
        Why = "Some versions may refuse it.",
        Example = "location Queue",
        Remedy = "Rename it.",
    };

    public static readonly Rule DuplicateDeclaration = new(
        "duplicate-declaration",
        Severity.Error,
        "A name that is declared twice."
    )
    {
        Why = "Names ignore case, and are unique across all of a model's tables.",
        Example = "entity Pallet\nlocation PALLET",
        Remedy = "Rename one.",
    };

    public static readonly Rule CircularDefinition = new(
        "circular-definition",
        Severity.Error,
        "A macro that is defined by itself."
    )
    {
        Why = "It has no text.",
        Example = "macro Size = Size + 1\nvariable Lot: integer = Size",
        Remedy = "Give it a value.",
    };

    public static readonly Rule ArgumentCount = new(
        "argument-count",
        Severity.Error,
        "A call with too few or too many arguments."
    )
    {
        Why = Refused,
        Example = InOperation("Wait N(10)"),
        Remedy = "Match the signature.",
    };

    public static readonly Rule TypeMismatch = new(
        "type-mismatch",
        Severity.Error,
        "A value used as something that it is not."
    )
    {
        Why = Refused,
        Example = InOperation("Display \"Lot \" + 5"),
        Remedy = "Join strings with `$`, and give an array one index for each dimension.",
    };

    public static readonly Rule NotAssignable = new(
        "not-assignable",
        Severity.Error,
        "An assignment to something that holds no value, or `Variable()` in `Inc`, `Dec`, `Read` or `Prompt`."
    )
    {
        Why = Refused,
        Example = InOperation("Inc Variable(1)"),
        Remedy = "Write `Variable(n) = Variable(n) + 1`.",
    };

    public static readonly Rule ValueOutOfRange = new(
        "value-out-of-range",
        Severity.Error,
        "A priority outside 0 to 999, a negative quantity, or another constant that its place does not take."
    )
    {
        Why = Stops,
        Example = InOperation("Wait U(5, 0)"),
        Remedy = "The message gives the range.",
    };

    public static readonly Rule RealTruncated = new(
        "real-truncated",
        Severity.Warning,
        "A real value that is stored in an integer."
    )
    {
        Why = "ProModel drops the fraction without a word, so 3.9 becomes 3.",
        Example = $"attribute Started: integer\n{InOperation("Started = Clock()")}",
        Remedy = "Make it real, or say what is meant with `Round()` or `Trunc()`.",
    };

    public static readonly Rule ImplicitWait = new(
        "implicit-wait",
        Severity.Warning,
        "A bare time, which old models have for `Wait` or `Move For`."
    )
    {
        Why = "It is easily a value that was meant to be assigned.",
        Example = InOperation("N(5, 1) min"),
        Remedy = "The quick fix writes the statement out.",
    };

    public static readonly Rule PastedCharacter = new(
        "pasted-character",
        Severity.Warning,
        "No-break spaces, invisible characters or curly quotes in logic."
    )
    {
        Why = "Web pages and word processors put them in.",
        Example = InOperation("Display \u201Cdone\u201D"),
        Remedy = "The quick fix, or `check --fix`, replaces them all.",
    };

    public static readonly Rule UnreadListing = new(
        "unread-listing",
        Severity.Warning,
        "A section, column or value of a listing that LogicTools does not understand."
    )
    {
        Why = "What is left out is not checked, and the listing is not run without it.",
        Remedy = "Run `logictools convert`, and write that part in the new file.",
    };
}
