using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using static LogicTools.Core.Languages.Evidence;

namespace LogicTools.Quest.Catalog;

/// <summary>
/// What may fill a slot of a BCL command. All but the numbers and <see cref="Procedure"/> are written in quotes.
/// </summary>
public enum SlotKind
{
    // The names of things in the model.
    Class,
    Element,
    PartClass,
    Process,
    Failure,
    Shift,

    Text,
    Number,

    /// <summary>A number, 0 or more.</summary>
    Amount,

    /// <summary>A whole number, 0 or more.</summary>
    Count,

    /// <summary>Seconds: a number, a distribution, or an SCL expression in quotes, worked out each time.</summary>
    Time,

    /// <summary>A number or a text.</summary>
    Value,
    SclFile,
    ModelFile,
    Procedure,

    /// <summary>Whatever stands between the command's brackets.</summary>
    Arguments,
    Expression,
}

public sealed class BclCommand(string name, string notation, Evidence evidence, string description)
    : CatalogEntry(name, evidence, description)
{
    public Phrase Phrase { get; } = new(notation);

    /// <summary>The thing in its first slot does not exist until this command has run.</summary>
    public bool Creates => Phrase.LeadingWords is ["CREATE", ..];

    /// <summary>For a command that creates a class of elements, their kind.</summary>
    public ElementKind? CreatedKind { get; init; }

    /// <summary>For a command that sets a property of a class or an element, which.</summary>
    public ElementProperty? Property { get; init; }

    public override SymbolKind Kind => SymbolKind.Keyword;

    public override string Signature => Phrase.Describe(slot => slot.IsQuoted() ? $"'{slot.Name}'" : slot.Name);
}

/// <summary>
/// Every BCL command that we know. Parsing, completion, hover, the checks and the engine all go by this.
/// </summary>
public static class BclCatalog
{
    public const int MostElementsInClass = 100_000;

    public static IReadOnlyList<BclCommand> Commands { get; } =
    [
        .. Enum.GetValues<ElementKind>()
            .Select(kind => new BclCommand(
                "create class",
                $"CREATE {kind.Words()} CLASS <name:Class> [NUMBER OF ELEMENTS <count:Count>] [GEO <geometry:Text>]",
                Documented,
                "Creates a class and its elements, which are named `name_1`, `name_2` and so on. "
                    + "There is one unless the number is given."
            )
            {
                CreatedKind = kind,
            }),
        new("create part class", "CREATE PART CLASS <name:PartClass>", Inferred, "Creates a class of parts."),
        new(
            "create process",
            "CREATE CYCLE PROCESS <name:Process>",
            Documented,
            "Creates a process that a machine runs on parts."
        ),
        new(
            "create process",
            "CREATE SETUP PROCESS <name:Process>",
            Inferred,
            "Creates a process that a machine runs before a cycle process."
        ),
        new(
            "create failure",
            "CREATE FAILURE <name:Failure> AFTER [BUSY] <uptime:Time> REPAIR <repair:Time>",
            Inferred,
            "Creates a failure that comes `uptime` after the last repair. With `BUSY`, only time at work counts."
        ),
        new(
            "create shift",
            "CREATE SHIFT <name:Shift> FROM <start:Amount> TO <end:Amount> [EVERY <period:Amount>]",
            Inferred,
            "Creates a working time, in seconds from midnight, that repeats each day or each `period`. "
                + "It may run past midnight."
        ),
        new(
            "locate",
            "LOCATE ELEMENT <element:Element> AT <x:Number> , <y:Number> , <z:Number>",
            Documented,
            "Puts an element at a point."
        ),
        new(
            "rotate",
            "ROTATE ELEMENT <element:Element> TO <yaw:Number> , <pitch:Number> , <roll:Number>",
            Inferred,
            "Turns an element."
        ),
        new(
            "connect",
            "CONNECT ELEMENT <from:Element> TO ELEMENT <to:Element> [FOR PART CLASS <parts:PartClass>]",
            Documented,
            "Adds an output to one element and an input to the other. Limiting it to a class of parts is inferred."
        ),
        new(
            "disconnect",
            "DISCONNECT ELEMENT <element:Element> ALL INPUT|OUTPUT",
            Documented,
            "Removes the element's inputs. `OUTPUT` is inferred."
        ),
        .. ElementProperties.All.SelectMany(SetCommands),
        new(
            "set attribute",
            "SET <class:Class> ATTRIB <attribute:Text> TO <value:Value>",
            Documented,
            "Sets a user attribute of a class and of its elements."
        ),
        new(
            "set attribute",
            "SET ELEMENT <element:Element> ATTRIB <attribute:Text> TO <value:Value>",
            Documented,
            "Sets a user attribute of an element."
        ),
        new(
            "set attribute",
            "SET PART CLASS <parts:PartClass> ATTRIB <attribute:Text> TO <value:Value>",
            Inferred,
            "Sets a user attribute of a class of parts, which its parts start with."
        ),
        new(
            "set attribute",
            "SET PROCESS <process:Process> ATTRIB <attribute:Text> TO <value:Value>",
            Inferred,
            "Sets a user attribute of a process."
        ),
        new(
            "process time",
            "SET PROCESS <process:Process> TIME TO <seconds:Time>",
            Inferred,
            "Sets how long a process takes."
        ),
        new(
            "requirement",
            "SET PROCESS <process:Process> PART REQUIREMENT <parts:PartClass> TO <count:Count>",
            Inferred,
            "Makes a cycle process take in this many parts of a class. "
                + "With no requirement, it takes one part of any class."
        ),
        new(
            "product",
            "SET PROCESS <process:Process> PRODUCT <parts:PartClass> TO <count:Count>",
            Inferred,
            "Makes a cycle process give this many parts of a class, and consume the rest. "
                + "With no product, it passes on what it took."
        ),
        new(
            "crew",
            "SET PROCESS <process:Process> LABOR REQUIREMENT <class:Class> TO <count:Count>",
            Inferred,
            "Makes a process hold this many labors of a class."
        ),
        new(
            "rejection",
            "SET PROCESS <process:Process> REJECTION RATE TO <percent:Amount>",
            Inferred,
            "Sets the chance that a cycle's products are scrapped."
        ),
        new(
            "assign cycle",
            "ASSIGN CYCLE PROCESS <process:Process> TO <class:Class>",
            Inferred,
            "Lets the machines of a class run a process."
        ),
        new(
            "assign setup",
            "ASSIGN SETUP PROCESS <process:Process> TO <class:Class> [AFTER <last:Process>] [BEFORE <next:Process>]",
            Inferred,
            "Runs a setup between two different cycle processes. "
                + "With both named, it runs between those two, which may be the same."
        ),
        new(
            "assign failure",
            "ASSIGN FAILURE <failure:Failure> TO <class:Class>",
            Inferred,
            "Makes each element of a class fail on its own."
        ),
        new(
            "assign shift",
            "ASSIGN SHIFT <shift:Shift> TO <class:Class>",
            Inferred,
            "Makes a class work only during its shifts."
        ),
        new(
            "inquire location",
            "INQUIRE|INQ ELEMENT <element:Element> LOCATION",
            Documented,
            "Gives x, y, z, yaw, pitch and roll, with commas between."
        ),
        new(
            "inquire attribute",
            "INQUIRE|INQ ELEMENT <element:Element> ATTRIB <attribute:Text>",
            Documented,
            "Gives a user attribute."
        ),
        new(
            "inquire attribute",
            "INQUIRE|INQ <class:Class> ATTRIB <attribute:Text>",
            Inferred,
            "Gives a user attribute of a class."
        ),
        new(
            "inquire statistic",
            "INQUIRE|INQ ELEMENT <element:Element> STATISTIC <field:Text>",
            Inferred,
            "Gives a field of the element's results, such as `'utilization_pct'`."
        ),
        new("inquire time", "INQUIRE|INQ SIMULATION TIME", Inferred, "Gives the clock, in seconds."),
        new(
            "compile",
            "SCL_COMPILE <file:SclFile> <option:Number>",
            Documented,
            "Compiles an SCL file, which is looked for in the libraries. "
                + "What the number means is not published; write 0."
        ),
        new(
            "compile",
            "SCL_COMPILE <file:SclFile>",
            Inferred,
            "Compiles an SCL file, which is looked for in the libraries."
        ),
        new(
            "execute",
            "SCL_EXEC <procedure:Procedure> [( <arguments:Arguments> )]",
            Documented,
            "Runs a procedure of a compiled file. Passing arguments is inferred."
        ),
        new(
            "number expression",
            "SCL_NUMERIC_EXPR ( <expression:Expression> )",
            Documented,
            "Gives the value of an SCL expression."
        ),
        new(
            "text expression",
            "SCL_STRING_EXPR|SCL_STRING ( <expression:Expression> )",
            Documented,
            "Gives the text of an SCL expression."
        ),
        new(
            "system",
            "SYSTEM <command:Text>",
            Documented,
            "Runs a shell command, and waits unless it ends in `&`. Our engine needs `--allow-shell`."
        ),
        new("clear", "CLEAR ALL", Documented, "Starts an empty model."),
        new(
            "read",
            "READ MODEL <file:ModelFile>",
            Documented,
            "Replaces the model. Our engine reads a BCL script, and for QUEST's `.mdl` the `.bcl` beside it."
        ),
        new("save", "SAVE MODEL [AS|TO] <file:Text>", Inferred, "Saves the model. Our engine writes a BCL script."),
        new("run", "RUN <seconds:Amount>", Documented, "Runs the model from time 0."),
        new("continue", "CONTINUE FOR <seconds:Amount>", Documented, "Runs the model on from where it stands."),
        new("reset", "RESET RUN", Documented, "Sets the clock to 0, and clears the parts and the statistics."),
        new("seed", "SET RANDOM SEED TO <seed:Count>", Inferred, "Makes later runs draw other random numbers."),
        new("display", "SET ANIMATION MODE ON|OFF", Documented, "Switches the animation. Our engine has none."),
        new(
            "display",
            "SET SIMULATION TIME INTERVAL TO <seconds:Amount>",
            Documented,
            "Sets the simulated time between frames of the animation. Our engine has none."
        ),
        new("menu", "TRANSFER TO MENU", Documented, "Hands QUEST to its user. Our engine ends the script."),
        new("exit", "EXIT", Documented, "Closes QUEST. Our engine ends the run."),
    ];

    public static SlotKind SlotKind(this PhraseSlot slot) => Enum.Parse<SlotKind>(slot.Kind);

    public static bool IsName(this SlotKind kind) => kind <= Catalog.SlotKind.Shift;

    public static bool IsQuoted(this PhraseSlot slot) =>
        slot.SlotKind()
            is <= Catalog.SlotKind.Text
                or Catalog.SlotKind.SclFile
                or Catalog.SlotKind.ModelFile
                or Catalog.SlotKind.Expression
        || slot.Name == ElementProperties.LogicSlot;

    /// <summary>How a command names the kind.</summary>
    public static string Words(this ElementKind kind) =>
        kind == ElementKind.PathSystem ? "PATH SYSTEM" : Values.ConstantName(kind);

    /// <summary>For messages: <c>PartClass</c> is "part class".</summary>
    public static string Noun(this Enum kind) =>
        Values.ConstantName(kind).Replace('_', ' ').ToLowerInvariant().Replace("agv", "AGV");

    private static IEnumerable<BclCommand> SetCommands(ElementProperty property) =>
        from target in ((string[])["<class:Class>", "ELEMENT <element:Element>"]).Take(property.IsOfClassOnly ? 1 : 2)
        select new BclCommand(
            "set property",
            $"SET {target} {property.Words} TO {property.Slot}{(property.IsLogic ? " [IN <file:SclFile>]" : "")}",
            property.Evidence,
            property.Description
        )
        {
            Property = property,
        };
}
