using LogicTools.Core.Diagnostics;
using static LogicTools.Core.Diagnostics.Severity;

namespace LogicTools.ProModel.Catalog;

/// <summary>Every kind of finding in ProModel's logic and models.</summary>
public static class ProModelRules
{
    private const string Refused = "ProModel will not translate the model.";
    private const string Stops = "The run stops when an entity gets there.";
    private const string Line = "entity Part\nlocation Mill\narrival Part at Mill\n";
    private const string Leaves = "  routing {\n    Part to Exit\n  }\n";
    private static readonly List<Rule> Listed = [];

    public static readonly Rule SyntaxError = Add(
        "syntax-error",
        Error,
        "Logic that breaks ProModel's grammar, or a table that is written wrongly.",
        Refused,
        Logic("Wait E(10 sec)"),
        "The message says what was expected."
    );
    public static readonly Rule UnknownSyntax = Add(
        "unknown-syntax",
        Warning,
        "A spelling that is not in ProModel's manual.",
        "ProModel may refuse it.",
        Logic("If Clock() == 0 Then Wait 1"),
        "Use the documented form."
    );
    public static readonly Rule UndeclaredName = Add(
        "undeclared-name",
        Error,
        "A name that no table and no `Int` or `Real` declares.",
        Refused,
        Logic("Inc Total"),
        "Correct the name, or declare it."
    );
    public static readonly Rule UnknownName = Add(
        "unknown-name",
        Warning,
        "A call of something that is neither declared nor a known function.",
        "A later ProModel may have it. Our engine stops there.",
        Logic("Wait Forecast()"),
        "Correct the name, or list it under `outsideNames`."
    );
    public static readonly Rule UnknownStatement = Add(
        "unknown-statement",
        Warning,
        "A line that is no statement that LogicTools knows.",
        "A later ProModel may have it. Our engine stops there.",
        Logic("Teleport 5"),
        "Correct it, or list its first word under `outsideNames`."
    );
    public static readonly Rule WrongKind = Add(
        "wrong-kind",
        Error,
        "The name of one kind of thing where another is needed.",
        Refused,
        Logic("Use Mill For 5"),
        "Name the right thing. `Loc()`, `Ent()` and `Res()` turn a number into a name."
    );
    public static readonly Rule InvalidName = Add(
        "invalid-name",
        Error,
        "A name that is a reserved word, is too long, or has other characters than letters, digits and `_`.",
        Refused,
        "entity Order",
        "Rename it."
    );
    public static readonly Rule FutureKeyword = Add(
        "future-keyword",
        Info,
        "A name that ProModel keeps for future use.",
        "Some versions may refuse it.",
        "location Queue",
        "Rename it."
    );
    public static readonly Rule DuplicateDeclaration = Add(
        "duplicate-declaration",
        Error,
        "A name that is declared twice.",
        "Names ignore case, and are unique across all of a model's tables.",
        "entity Pallet\nlocation PALLET",
        "Rename one."
    );
    public static readonly Rule CircularDefinition = Add(
        "circular-definition",
        Error,
        "A macro that is defined by itself.",
        "It has no text.",
        "macro Size = Size + 1\nvariable Lot: integer = Size",
        "Give it a value."
    );
    public static readonly Rule ArgumentCount = Add(
        "argument-count",
        Error,
        "A call with too few or too many arguments.",
        Refused,
        Logic("Wait N(10)"),
        "Match the signature."
    );
    public static readonly Rule TypeMismatch = Add(
        "type-mismatch",
        Error,
        "A value used as something that it is not.",
        Refused,
        Logic("Display \"Lot \" + 5"),
        "Join strings with `$`, and give an array one index for each dimension."
    );
    public static readonly Rule NotAssignable = Add(
        "not-assignable",
        Error,
        "An assignment to something that holds no value, or `Variable()` in `Inc`, `Dec`, `Read` or `Prompt`.",
        Refused,
        Logic("Inc Variable(1)"),
        "Write `Variable(n) = Variable(n) + 1`."
    );
    public static readonly Rule IndexOutOfRange = Add(
        "index-out-of-range",
        Error,
        "A constant index that the array does not have.",
        "Arrays count from 1.",
        $"array Times: real[3]\n{Logic("Wait Times[0]")}",
        "Correct the index or the size."
    );
    public static readonly Rule ValueOutOfRange = Add(
        "value-out-of-range",
        Error,
        "A priority outside 0 to 999, a negative quantity, or another constant that its place does not take.",
        Stops,
        Logic("Wait U(5, 0)"),
        "The message gives the range."
    );
    public static readonly Rule RealTruncated = Add(
        "real-truncated",
        Warning,
        "A real value that is stored in an integer.",
        "ProModel drops the fraction without a word, so 3.9 becomes 3.",
        $"attribute Started: integer\n{Logic("Started = Clock()")}",
        "Make it real, or say what is meant with `Round()` or `Trunc()`."
    );
    public static readonly Rule InvalidContext = Add(
        "invalid-context",
        Error,
        "A statement, function or attribute in a field where it is not valid.",
        "Where the vendor's table and the statement's own page disagree, this is a warning.",
        "model {\n  initialization {\n    Wait 5\n  }\n}",
        "Move it. To wait at the start of a run, `Activate` a subroutine."
    );
    public static readonly Rule StatementConflict = Add(
        "statement-conflict",
        Error,
        "Statements that may not share a logic, or that come in a forbidden order or twice.",
        "When they are in different branches, this is a warning.",
        Logic("Group 1\n    Combine 1"),
        "Move one to a second process at the same location."
    );
    public static readonly Rule ImplicitWait = Add(
        "implicit-wait",
        Warning,
        "A bare time, which old models have for `Wait` or `Move For`.",
        "It is easily a value that was meant to be assigned.",
        Logic("N(5, 1) min"),
        "The quick fix writes the statement out."
    );
    public static readonly Rule MissingReturn = Add(
        "missing-return",
        Warning,
        "A subroutine with a type that can end without a value.",
        "It then gives 0.",
        "subroutine Half(x: real): real {\n  If x > 0 Then Return x / 2\n}",
        "Return a value on every path."
    );
    public static readonly Rule UnreachableCode = Add(
        "unreachable-code",
        Warning,
        "Statements that can never run.",
        "They follow a `Return`, a `Goto` or a `Break`, or a statement that takes the entity to another process.",
        "subroutine Check() {\n  Return\n  Display \"done\"\n}",
        "Remove or move them.",
        marksUnneeded: true
    );
    public static readonly Rule UnusedVariable = Add(
        "unused-variable",
        Warning,
        "A local variable that nothing mentions.",
        "It is left over, or another name was used by mistake.",
        Logic("Int Spare"),
        "Remove it.",
        marksUnneeded: true
    );
    public static readonly Rule PastedCharacter = Add(
        "pasted-character",
        Warning,
        "No-break spaces, invisible characters or curly quotes in logic.",
        "Web pages and word processors put them in.",
        Logic("Display \u201Cdone\u201D"),
        "The quick fix, or `check --fix`, replaces them all."
    );
    public static readonly Rule SpreadAsStream = Add(
        "spread-as-stream",
        Warning,
        "A distribution whose stream is not a whole number.",
        "It was meant as a parameter. `E(4.34, 3.57)` has no spread: it draws from stream 3.",
        Logic("Wait E(4.34, 3.57)"),
        "Remove it, or choose a distribution that has a spread."
    );
    public static readonly Rule ZeroTimeLoop = Add(
        "zero-time-loop",
        Warning,
        "A loop in which no time passes and nothing changes its condition.",
        "Once it is entered, the run hangs.",
        Logic("While Clock() < 60 Do Display \"early\""),
        "Put a `Wait` in it, or use `Wait Until`."
    );
    public static readonly Rule NeverWakes = Add(
        "never-wakes",
        Warning,
        "A `Wait Until` on a system function, or on something that nothing assigns.",
        "It is looked at again only when a variable, an array or a location attribute in it changes.",
        Logic("Wait Until Clock() > 60"),
        "Wait on a variable that other logic sets."
    );
    public static readonly Rule ResourceNotFreed = Add(
        "resource-not-freed",
        Warning,
        "A resource that is still held on some path to Exit, to a `Split`, or to the end of a downtime.",
        Stops,
        $"resource Fitter\n{Logic("Get Fitter")}",
        "Add a `Free`, or `Then Free`."
    );
    public static readonly Rule MoveTimeIgnored = Add(
        "move-time-ignored",
        Warning,
        "A `For` time that has no effect: with a resource that is on a network, or on a conveyor.",
        "The time comes from the distance and the speed.",
        "location Belt {\n  conveyor {\n    length: 10\n  }\n}\nentity Part\narrival Part at Belt\nprocess Part at Belt {\n  operation {\n    Move For 2\n  }\n"
            + Leaves
            + "}",
        "Remove it."
    );
    public static readonly Rule SplitSameType = Add(
        "split-same-type",
        Warning,
        "A `Split` or a `Create` whose entities come back to the same process.",
        "Each is then split again, without end.",
        $"{Line}process Part at Mill {{\n  operation {{\n    Split 2 As Part\n  }}\n}}",
        "Give the pieces another type, or a later process here."
    );
    public static readonly Rule NoProcess = Add(
        "no-process",
        Warning,
        "An entity that gets to a location where it has no process, or no routing.",
        Stops,
        Line.TrimEnd(),
        "Add the process, or correct the destination."
    );
    public static readonly Rule UnreachedProcess = Add(
        "unreached-process",
        Warning,
        "A process that no entity gets to.",
        "An arrival or a routing is missing, or an earlier process takes its entities.",
        $"entity Part\nlocation Mill\nprocess Part at Mill {{\n{Leaves}}}",
        "Route something to it, or remove it.",
        marksUnneeded: true
    );
    public static readonly Rule MainEntity = Add(
        "main-entity",
        Warning,
        "A process that routes its main entity twice, or not at all.",
        Stops,
        $"{Line}process Part at Mill {{\n{Leaves}{Leaves}}}",
        "Mark all blocks but one `new_entity: yes`, or choose among them with `Route`."
    );
    public static readonly Rule RouteMissed = Add(
        "route-missed",
        Warning,
        "A path through an operation that meets no `Route`, where other paths do.",
        "In a process that has a `Route`, no block runs by itself, so the run stops.",
        Logic("If Clock() > 5 Then Route 1"),
        "Add an `Else Route`."
    );
    public static readonly Rule NoSuchBlock = Add(
        "no-such-block",
        Error,
        "A `Route` to a block that the process does not have.",
        Stops,
        Logic("Route 2"),
        "Correct the number, or add the block."
    );
    public static readonly Rule InvalidRouting = Add(
        "invalid-routing",
        Error,
        "Rules that cannot go together in one routing block.",
        Refused,
        $"{Line}process Part at Mill {{\n  routing {{\n    Part to Exit by alt\n  }}\n}}",
        "A block has one main rule; `alt`, `backup` and `dep` come after it."
    );
    public static readonly Rule ProbabilitySum = Add(
        "probability-sum",
        Error,
        "Probabilities that do not add up to 1, or percentages that do not add up to 100.",
        Refused,
        $"{Line}process Part at Mill {{\n  routing {{\n    Part to Exit by probability 0.9\n    Part to Exit by probability 0.2\n  }}\n}}",
        "Correct them."
    );
    public static readonly Rule UnmatchedRouting = Add(
        "unmatched-routing",
        Warning,
        "A `Join`, `Load` or `Send` that no routing answers, or such a routing that no statement asks for.",
        "An entity waits there for ever.",
        Logic("Join 1 Part"),
        "Route the entity there with that rule, or add the statement."
    );
    public static readonly Rule BatchTooLarge = Add(
        "batch-too-large",
        Warning,
        "An `Accum`, `Combine` or `Group` of more entities than the location holds.",
        Stops,
        Logic("Accum 5"),
        "Raise the capacity."
    );
    public static readonly Rule ArrivalsLost = Add(
        "arrivals-lost",
        Warning,
        "Arrivals into a location with one place, or with less room than their quantity.",
        "Those that find no room are destroyed, so the model sees less demand than was meant.",
        $"entity Part\nlocation Mill\narrival Part at Mill {{\n  frequency: E(10)\n}}\nprocess Part at Mill {{\n  operation {{\n    Wait 8\n  }}\n{Leaves}}}",
        "Let them arrive in a queue."
    );
    public static readonly Rule ZeroFrequency = Add(
        "zero-frequency",
        Warning,
        "A downtime, or endless arrivals, with a frequency of 0.",
        "It comes again at once, without end.",
        "location Mill {\n  clock_downtime {\n    frequency: 0\n  }\n}",
        "Give it a time, or disable it."
    );
    public static readonly Rule InvalidTable = Add(
        "invalid-table",
        Error,
        "A row that lacks a value, or has one that does not fit the rest.",
        Refused,
        "location Mill {\n  queuing: max_attribute\n}",
        "The message says what is needed."
    );
    public static readonly Rule OffNetwork = Add(
        "off-network",
        Warning,
        "A move or a request at a location that has no interface with the network.",
        Stops,
        $"network Aisle {{\n  segment N1 to N2\n}}\nresource Truck {{\n  network: Aisle\n}}\n{Logic("Use Truck For 1")}",
        "Add the interface."
    );
    public static readonly Rule UnreadListing = Add(
        "unread-listing",
        Warning,
        "A section, column or value of a listing that LogicTools does not understand.",
        "What is left out is not checked, and the listing is not run without it.",
        null,
        "Run `logictools convert`, and write that part in the new file."
    );

    public static readonly Rule UncertainReading = Add(
        "uncertain-reading",
        Warning,
        "A part of a `.mod` file that could not be read for certain.",
        "The model may differ there from what ProModel shows.",
        "doubt \"the shifts could not be read\"",
        "Compare it with the model in ProModel. In a `.promodel` file, put that part right and delete the `doubt`."
    );

    public static IReadOnlyList<Rule> All => Listed;

    /// <summary>The rule at the lowest level, for a case that real models show to be mostly harmless.</summary>
    public static Rule AsInfo(this Rule rule) => rule with { Severity = Info };

    private static string Logic(string operation) => $"{Line}process Part at Mill {{\n  operation {{\n    {operation}\n  }}\n{Leaves}}}";

    private static Rule Add(
        string code,
        Severity severity,
        string finds,
        string why,
        string? example,
        string remedy,
        bool marksUnneeded = false
    )
    {
        Listed.Add(
            new(code, severity, finds)
            {
                Why = why,
                Example = example,
                Remedy = remedy,
                MarksUnneededCode = marksUnneeded,
            }
        );
        return Listed[^1];
    }
}
