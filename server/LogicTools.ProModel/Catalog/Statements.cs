namespace LogicTools.ProModel.Catalog;

public static class Statements
{
    private const string Quantity = "<quantity:Count>";
    private const string Priority = "[, <priority:Priority>]";
    private const string Digits = "[, <before:Count/0..255> [, <after:Count/0..99>]]";

    /// <summary>Those that hold other statements, or declare. The parser knows their shapes.</summary>
    public static IReadOnlyList<StatementForm> Structural { get; } =
    [
        General(
            "If <condition:Condition> Then <statement:Logic> [Else <statement:Logic>]",
            "Runs the next statement, or block, only when the condition holds."
        ),
        General("While <condition:Condition> Do <statement:Logic>", "Tests the condition before each turn."),
        General(
            "Do <statement:Logic> While|Until <condition:Condition>",
            "Tests the condition after each turn, so it runs at least once."
        ),
        General("Begin <statements:Logic> End", "Makes several statements one. Braces do the same."),
        General(
            "Int <name:Name> [= <value:Number>]",
            "Declares whole-number variables that belong to this run of this logic. Commas part several."
        ),
        General(
            "Real <name:Name> [= <value:Number>]",
            "Declares real variables that belong to this run of this logic. Commas part several."
        ),
    ];

    /// <summary>Of forms with the same first word, the longer comes first.</summary>
    public static IReadOnlyList<StatementForm> Commands { get; } =
    [
        // Time
        Waits(
            "Wait Until <condition:Condition>",
            Validity.WaitUntil,
            "Waits until the condition holds. It is looked at again only when a variable, an array or a "
                + "location attribute in it changes."
        ),
        Waits(
            "Wait <time:Time>",
            Validity.Waits,
            "Lets time pass. `Wait 0` lets all else that is due now go first. `^` means the same."
        ),
        // Resources
        Waits(
            "Get <resources:Requests>",
            Validity.Resources,
            "Takes each resource as it comes free, as in `Get 2 Fitter, 10 And (Crane Or Hoist)`. "
                + "The number after a comma is a priority.",
            LogicKind.Independent
        ),
        Waits(
            "Jointly Get <resources:Requests>",
            Validity.Resources,
            "As `Get`, but takes none until it can take all.",
            LogicKind.Independent
        ),
        Waits(
            "Use <resources:Uses>",
            Validity.Resources,
            "Takes each resource, keeps it for its time and frees it, as in `Use 2 Fitter, 10 For 3 min`.",
            LogicKind.Independent
        ),
        Form(
            "Free <resources:Holdings/All>",
            Validity.Resources,
            "Gives back resources, as in `Free Crane, 2 Fitter`, or `All`. One that is not held is passed over.",
            LogicKind.Independent
        ),
        // Entities
        Waits(
            $"Accum {Quantity}",
            LogicKind.Process,
            "Holds entities until this many are here, and then lets each go on by itself."
        ),
        Waits(
            $"Combine {Quantity} [As <entity:Entity>]",
            LogicKind.Process,
            "Turns this many entities into one for good. It has the last one's attributes. "
                + "With `As`, it goes to the process for that name here."
        ),
        Waits(
            $"Group {Quantity} [As <entity:Entity>]",
            LogicKind.Process,
            "Puts this many entities into one, until `Ungroup`. "
                + "With `As`, the group goes to the process for that name here."
        ),
        Form("Ungroup [LIFO]", LogicKind.Process, "Dissolves a group. Each member goes to its next process here."),
        Waits(
            $"Join {Quantity} <entity:Entity> {Priority}",
            LogicKind.Process,
            "Waits for entities that are routed here by the `join` rule, and absorbs them."
        ),
        Waits(
            $"Load {Quantity} [Perm] [Iff <condition:Condition>] [In <time:Time>] {Priority}",
            LogicKind.Process,
            "Takes on entities that are routed here by the `load` rule: for good with `Perm`, and for no "
                + "longer than the `In` time. `Iff` is about the entity to be loaded."
        ),
        Form(
            $"Unload {Quantity} [Iff <condition:Condition>]",
            LogicKind.Process,
            "Puts loaded entities down. Each goes to its next process here. `Iff` is about the entity to be unloaded."
        ),
        Waits(
            "Match <attribute:Attribute>",
            LogicKind.Process,
            "Waits until another entity, anywhere, reaches a `Match` with the same value of the attribute."
        ),
        Form(
            $"Split {Quantity} As <entity:Entity>",
            LogicKind.Process,
            "Replaces the entity with several, which share its cost and go to the process for that name here."
        ),
        Form(
            $"Create {Quantity} [As <entity:Entity>] [Take <resources:Holdings/All>]",
            LogicKind.Process,
            "Makes more entities here, with this one's attributes. "
                + "They need no room, and the first may take over resources."
        ),
        Form(
            "Rename [As] <entity:Entity>",
            LogicKind.Process,
            "Changes the entity's type. It leaves this logic for the process for that name here."
        ),
        Waits(
            "Route <block:Count/1..999999>",
            LogicKind.Process,
            "Carries out a routing block. In a process that has a `Route`, no block runs by itself."
        ),
        General(
            $"Order {Quantity} <entity:Entity> [To <location:Location>]",
            "Brings new entities into the model, here or at the location. Those that find no room are lost."
        ),
        General(
            $"Send {Quantity} <entity:Entity> To <location:Location> {Priority}",
            "Releases entities that wait, now or later, with the `send` rule. It does not wait itself."
        ),
        // Movement
        Waits(
            "Move For <time:Time>",
            LogicKind.Move | LogicKind.Process,
            "In move logic, leaves the location and travels for the time. "
                + "In a queue's operation, passes along the queue in that time."
        ),
        Waits(
            "Move On <network:Network>",
            LogicKind.Move,
            "Leaves the location, and travels along a path network at the entity's speed."
        ),
        Waits(
            "Move With <resources:Carriers> [For <time:Time>] [Then Free]",
            LogicKind.Move,
            "Gets a resource, unless it is held already, and travels with it. "
                + "`For` is for a resource that has no network."
        ),
        Waits("Move", LogicKind.Process, "Passes along a queue or conveyor now, and not after the rest of the logic."),
        // Values and flow
        General("Inc <target:Target> [, <amount:Number>]", "Adds 1, or the amount."),
        General("Dec <target:Target> [, <amount:Number>]", "Takes off 1, or the amount."),
        General(
            "MapArr <array:Array> [To <variable:Variable>]",
            "Ties an array's cells to the variables from this one on, so that they get statistics. "
                + "With no variable, unties them."
        ),
        General("Break", "Leaves the innermost loop, or else the logic."),
        General("BreakBlk", "Leaves the innermost block, or else the logic."),
        General("Goto <label:Label>", "Jumps to `label:` in the same logic."),
        General("Return [<value:Number>]", "Leaves the logic, and gives a subroutine's result."),
        General(
            "Activate <subroutine:Call>",
            "Starts a subroutine that runs by itself, with no entity or location, and may wait."
        ),
        General("Stop [<message:Message>]", "Ends the replication."),
        // Downtimes and shifts
        Form(
            $"Down <downtime:Downtime> {Priority}",
            Validity.AfterStart,
            "Starts a location's called downtime, as soon as its priority lets it."
        ),
        Form(
            "Priority <priority:Priority>",
            LogicKind.Shift,
            "Changes the priority of the time off shift or on break."
        ),
        Form(
            "Skip",
            LogicKind.AnyShift,
            "In pre-logic, cancels the time off. In the main logic, ends the time off when the logic ends."
        ),
        // Costs and statistics
        Form("IncEntCost <amount:Number>", Validity.Costs, "Adds to the entity's cost.", LogicKind.Preemption),
        Form(
            "IncLocCost <amount:Number>",
            Validity.Costs,
            "Adds to the location's operation cost.",
            LogicKind.Preemption
        ),
        Form(
            "IncResCost <amount:Number> [, <resource:Resource>]",
            Validity.Costs,
            "Adds to the cost of a resource that is held: the one named, or else the latest.",
            LogicKind.Preemption
        ),
        General(
            "SetRate <resource:Resource> , <rate:Number> [, <unit:Count/All>]",
            "Sets the cost rate of one unit of a resource, or of `All`."
        ),
        Form(
            "Log <title:Message> , <since:Number>",
            Validity.AfterStart,
            "Records the clock minus `since` under the title, in the `logs` table."
        ),
        General("Report [With Reset] [As <name:Message>]", "Adds the statistics so far to the results, as a period."),
        General("Reset Stats", "Starts the statistics anew."),
        General("Warmup", "Ends the warm-up, by starting the statistics anew. Only the first counts."),
        // Files
        General(
            "Read <file:File> , <target:Target>",
            "Reads the file's next number, and passes over all other text, and over comments after `//` or `#`."
        ),
        General(
            $"Write <file:File> , <value:Message> {Digits}",
            "Adds a value to the file's line, with commas between values and quotes around strings."
        ),
        General($"WriteLine <file:File> , <value:Message> {Digits}", "As `Write`, and ends the line."),
        General("XWrite <file:File> , <value:Message>", "Adds text to the file as it is."),
        General("Reset <file:File>", "Reads the file from its start again, or empties a file that is written."),
        General("Close <file:File/All>", "Closes a file. It opens again when it is next used."),
        // The user
        General("Display <message:Message>", "Shows a message. Our engine prints it."),
        General("Pause [<message:Message>]", "Pauses the run. Our engine prints the message and goes on."),
        General(
            "Prompt <message:Message> , <target:Target> [, <choices:Menu>]",
            "Asks for a number, or for one of the choices, each written `\"label\": value`."
        ),
        General("Debug", "Stops in the debugger, if there is one."),
        General(
            "Trace [<message:Message>] [Step|Cont|Off|Close]",
            "Switches the trace on, or off with `Off` or `Close`. "
                + "With only a message, our engine prints that and leaves the trace as it was."
        ),
        General("Animate <speed:Number/0..100>", "Sets the speed of the animation. Our engine only traces it."),
        Form(
            "Graphic <number:Count>",
            Validity.Graphic,
            "Changes the picture of the entity or resource. In our engine that changes only an entity's size."
        ),
        General("View <name:Message>", "Shows a view of the layout. Our engine only traces it."),
        General("DynPlot <name:Message>", "Opens a dynamic plot. Our engine only traces it."),
        General("Sound <file:Message>", "Plays a sound. Our engine only traces it."),
    ];

    private static readonly ILookup<string, StatementForm> ByFirstWord = Structural
        .Concat(Commands)
        .ToLookup(form => form.Phrase.LeadingWords[0], StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<StatementForm> All => Structural.Concat(Commands);

    public static IEnumerable<string> FirstWords => ByFirstWord.Select(forms => forms.Key);

    public static IEnumerable<StatementForm> StartingWith(string word) => ByFirstWord[word];

    public static StatementForm Named(string name) => ByFirstWord[name.Split(' ')[0]].First(form => form.Name == name);

    private static string NameIn(string notation) => notation.Split('<', '[')[0].Trim();

    private static StatementForm General(string notation, string description) =>
        Form(notation, LogicKind.AnyLogic, description);

    private static StatementForm Form(
        string notation,
        LogicKind validIn,
        string description,
        LogicKind disputedIn = LogicKind.None
    ) => new(NameIn(notation), notation, validIn, description) { DisputedIn = disputedIn };

    private static StatementForm Waits(
        string notation,
        LogicKind validIn,
        string description,
        LogicKind disputedIn = LogicKind.None
    ) => new(NameIn(notation), notation, validIn, description) { DisputedIn = disputedIn, MayWait = true };
}
