using static LogicTools.Core.Languages.Evidence;

namespace LogicTools.Quest.Catalog;

/// <summary>In the order of their codes, from 1.</summary>
public enum ElementKind
{
    Source = 1,
    Buffer,
    Machine,
    Sink,
    Conveyor,
    Accessory,
    AgvController,
    LaborController,
    Carrier,
    Agv,
    Labor,
    PathSystem,
}

public enum ModelEvent
{
    PartXfer = 1,
    PartCreated,
    PartDestroyed,
    ProcessDone,
    ElementFailed,
    ElementRepaired,
}

public enum CommandType
{
    Move = 1,
    Load,
    Unload,
    Work,
}

public enum ElementState
{
    Idle,
    Busy,
    Setup,
    Travelling,

    /// <summary>For labor.</summary>
    Waiting,
    Blocked,
    Down,
    OffShift,
}

/// <summary>The sets of constants whose numbers in QUEST are not published.</summary>
public enum CodeFamily
{
    ElementKind,
    Event,
    CommandType,
    State,
}

public static class Values
{
    /// <summary>No line of a text file can equal it, since it holds a line end.</summary>
    public const string EndOfFile = "\u001A\n";

    public static IReadOnlyList<BuiltinValue> All { get; } =
    [
        new("true", SclType.Integer, Documented, "1. Any number but 0 counts as true.") { Constant = 1 },
        new("false", SclType.Integer, Documented, "0.") { Constant = 0 },
        new("NULL", SclType.Null, Documented, "The pointer or handle that leads nowhere."),
        new("cr", SclType.String, Documented, "A line end: carriage return and line feed.") { Constant = "\r\n" },
        new("$EOF", SclType.String, Documented, "What `read_line` gives once a file has no more lines.")
        {
            Constant = EndOfFile,
        },
        new("tab", SclType.String, Inferred, "The tab character, `chr( 9 )`.") { Constant = "\t" },
        new("pi", SclType.Real, Inferred, "3.14159...") { Constant = Math.PI },
        .. Enum.GetValues<ElementKind>()
            .Select(kind => new BuiltinValue(
                ConstantName(kind),
                SclType.Integer,
                kind == ElementKind.Machine ? Documented : Inferred,
                "A kind of element, to compare with a `type` field."
            )
            {
                Code = (int)kind,
                Family = CodeFamily.ElementKind,
            }),
        new("PART_XFER", SclType.Integer, Documented, "The event of a part being transferred, for `WAIT UNTIL EVENT`.")
        {
            Code = (int)ModelEvent.PartXfer,
            Family = CodeFamily.Event,
        },
        new(
            "first_element_class",
            Types.ElementClass,
            Documented,
            "The model's first element class; `next_eclass` leads to the others."
        ),
        .. Codes(Enum.GetValues<ModelEvent>()[1..], CodeFamily.Event, "", "An event, for `WAIT UNTIL EVENT`."),
        .. Codes(
            Enum.GetValues<CommandType>(),
            CodeFamily.CommandType,
            "_CMD",
            "A type of command, to compare with an `Agv_Cmd`'s `type`."
        ),
        .. Codes(
            Enum.GetValues<ElementState>(),
            CodeFamily.State,
            "_STATE",
            "A state, to compare with an element's `state`."
        ),
        new("first_element", Types.Element, Inferred, "The model's first element; `next_element` leads to the others."),
        new(
            "first_part_class",
            Types.PartClass,
            Inferred,
            "The model's first part class; `next_pclass` leads to the others."
        ),
        new("first_process", Types.Process, Documented, "The model's first process; `next` leads to the others."),
        new("celem", Types.Element, Inferred, "The element whose logic is running; `NULL` in a macro."),
        new("cpart", Types.Part, Inferred, "The part that the running logic is dealing with."),
        new("sim_time", SclType.Real, Inferred, "The simulated time, in seconds."),
    ];

    /// <summary>What a <c>BCL_VAR</c> section can declare.</summary>
    public static IReadOnlyList<BuiltinValue> BclVariables { get; } =
    [
        new("bcl_msg", SclType.String, Documented, "What the last BCL command printed. Declare it under `BCL_VAR`."),
        new(
            "bcl_status",
            SclType.Real,
            Documented,
            "The result of the last BCL command; 0 is success. Declare it under `BCL_VAR`."
        ),
    ];

    private static IEnumerable<BuiltinValue> Codes<T>(T[] values, CodeFamily family, string suffix, string description)
        where T : struct, Enum =>
        values.Select(value => new BuiltinValue(ConstantName(value) + suffix, SclType.Integer, Inferred, description)
        {
            Code = (int)(object)value,
            Family = family,
        });

    public static BuiltinValue? BclVariable(string name) =>
        BclVariables.FirstOrDefault(variable => variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary><c>AgvController</c> is <c>AGV_CONTROLLER</c>.</summary>
    public static string ConstantName(Enum value) =>
        string.Concat(
            value
                .ToString()
                .Select(
                    (letter, index) => (index > 0 && char.IsUpper(letter) ? "_" : "") + char.ToUpperInvariant(letter)
                )
        );
}
