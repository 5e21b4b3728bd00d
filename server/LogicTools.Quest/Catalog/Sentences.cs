using static LogicTools.Core.Languages.Evidence;

namespace LogicTools.Quest.Catalog;

/// <summary>Forms with the same first word are tried in this order.</summary>
public static class Sentences
{
    public static readonly Sentence OpenFile = new(
        "OPEN FILE",
        new("OPEN FILE <name:String> FOR [BINARY|TEXT] INPUT|OUTPUT|APPEND|UPDATE AS [#] <stream:Integer>"),
        Documented,
        "Opens a file as a stream. `OUTPUT` starts the file anew; `APPEND` and `INPUT` need it to exist. "
            + "Streams 1 to 15 belong to the subroutine, and higher ones to the whole run. "
            + "`UPDATE` is inferred: it reads the file from its start, and writes at its end."
    )
    {
        IsComplete = true,
        MayWait = false,
    };

    public static readonly Sentence Close = new(
        "CLOSE",
        new("CLOSE # <stream:Integer>"),
        Documented,
        "Closes a stream."
    )
    {
        MayWait = false,
    };

    public static readonly Sentence CloseBare = new(
        "CLOSE without #",
        new("CLOSE <stream:Integer>"),
        Inferred,
        "Closes a stream."
    )
    {
        MayWait = false,
    };

    public static readonly Sentence Delay = new(
        "DELAY",
        new("DELAY <seconds:Real>"),
        Inferred,
        "Lets simulated time pass, with the element idle."
    );

    public static readonly Sentence RequireExact = new(
        "REQUIRE PART EXACT",
        new("REQUIRE PART EXACT <part:Part>"),
        Documented,
        "Waits until this very part can be taken in, and takes it."
    );

    public static readonly Sentence WaitUntilEvent = new(
        "WAIT UNTIL EVENT",
        new(
            "WAIT UNTIL EVENT <event:Integer> [FOR ELEMENT|ELEMENT_CLASS|PART|PART_CLASS|SEGMENT "
                + "<subject:Handle>] [BEFORE|AFTER]"
        ),
        Documented,
        "Waits, at no cost to the run, until the event happens to the subject. "
            + "The words other than `ELEMENT_CLASS` are inferred."
    );

    public static readonly Sentence TransferToElement = new(
        "TRANSFER TO ELEMENT",
        new("TRANSFER <part:Part> TO ELEMENT <element:Element>"),
        Inferred,
        "Offers a part to an element, and waits until it has gone."
    );

    public static readonly Sentence WaitUntil = new(
        "WAIT UNTIL",
        new("WAIT UNTIL <condition:Condition>"),
        Inferred,
        "Waits until the condition is true. It is tested after every event, and when `sim_time` makes it true."
    );

    public static IReadOnlyList<Sentence> All { get; } =
    [
        OpenFile,
        Close,
        CloseBare,
        RequireExact,
        new(
            "REQUIRE PART ANY",
            new("REQUIRE PART ANY"),
            Inferred,
            "Waits for a part of any class from an input, and takes it in. Any `REQUIRE` may be assigned to a `Part`."
        ),
        new(
            "REQUIRE PART",
            new("REQUIRE PART <class:Part_Class>"),
            Inferred,
            "Waits for a part of one class from an input, and takes it in."
        ),
        WaitUntilEvent,
        new(
            "WAIT UNTIL SIGNAL",
            new("WAIT UNTIL SIGNAL <signal:Integer>"),
            Documented,
            "Waits until this element gets the signal. The argument is inferred."
        ),
        new("WAIT UNTIL any SIGNAL", new("WAIT UNTIL SIGNAL"), Inferred, "Waits until this element gets any signal."),
        WaitUntil,
        new("WORK", new("WORK <seconds:Real>"), Inferred, "Lets simulated time pass, with the element busy."),
        Delay,
        new(
            "SEND SIGNAL",
            new("SEND SIGNAL <signal:Integer> TO <element:Element>"),
            Inferred,
            "Gives an element a signal, which is kept until a logic of it waits for it."
        )
        {
            MayWait = false,
        },
        new(
            "TRAVEL",
            new("TRAVEL TO <element:Element>"),
            Inferred,
            "Moves a labor or an AGV to an element, in a straight line."
        ),
        TransferToElement,
        new(
            "TRANSFER PART TO OUTPUT",
            new("TRANSFER PART TO OUTPUT <output:Integer>"),
            Inferred,
            "Sends the current part along an output, counted from 1."
        ),
        new(
            "TRANSFER TO OUTPUT",
            new("TRANSFER PART <part:Part> TO OUTPUT <output:Integer>"),
            Inferred,
            "Sends a part along an output, counted from 1."
        ),
        new(
            TransferToElement.Name,
            new("TRANSFER PART <part:Part> TO ELEMENT <element:Element>"),
            Inferred,
            TransferToElement.Description
        ),
        new(
            "TRANSFER TO OUTPUT",
            new("TRANSFER <part:Part> TO OUTPUT <output:Integer>"),
            Inferred,
            "Sends a part along an output, counted from 1."
        ),
    ];
}
