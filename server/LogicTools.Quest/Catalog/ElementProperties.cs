using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using static LogicTools.Core.Languages.Evidence;
using static LogicTools.Quest.Catalog.ElementKind;

namespace LogicTools.Quest.Catalog;

/// <summary>What <c>SET</c> can give to a class or to one element.</summary>
/// <param name="Kinds">The elements that have it in our engine; all when there are none.</param>
public sealed record ElementProperty(
    string Words,
    string Slot,
    Evidence Evidence,
    string Description,
    params ElementKind[] Kinds
)
{
    public bool IsOfClassOnly { get; init; }

    public bool IsLogic => Slot.Contains(ElementProperties.LogicSlot, StringComparison.Ordinal);

    public bool IsPopup => Words.EndsWith("POPUP", StringComparison.Ordinal);

    /// <summary>Real scripts set it, and nothing published limits it to some kinds of element.</summary>
    public bool IsDocumented => Evidence == Documented;

    /// <summary>Why it means nothing to an element of the kind, or null.</summary>
    public string? ProblemWith(ElementKind kind)
    {
        if (Kinds.Length == 0 || Kinds.Contains(kind))
        {
            return null;
        }

        var kinds = Wording.WithArticle(Wording.OneOf(Kinds.Select(each => each.Noun())));
        var outcome = IsDocumented ? ", so it has no effect" : "";
        return $"in LogicTools, {Words} is for {kinds}, not {Wording.WithArticle(kind.Noun())}{outcome}";
    }
}

public static class ElementProperties
{
    public const string LogicSlot = "logic";

    private const string Seconds = "<seconds:Time>";
    private const string Logic = $"<{LogicSlot}:Procedure>";

    public static readonly ElementProperty Speed = new(
        "SPEED",
        "<speed:Amount>",
        Documented,
        "Sets the distance covered in a second. With none, moving takes no time.",
        Conveyor,
        Agv,
        Labor
    );
    public static readonly ElementProperty LoadedSpeed = new(
        "LOADED SPEED",
        "<speed:Amount>",
        Documented,
        "Sets the speed with a part on board.",
        Agv,
        Labor
    );
    public static readonly ElementProperty LoadTime = new(
        "LOAD TIME",
        Seconds,
        Documented,
        "Sets the time to take a part up. An element takes up one part at a time, which is inferred.",
        Source,
        ElementKind.Buffer,
        Machine,
        Sink,
        Conveyor,
        Agv,
        Labor
    );
    public static readonly ElementProperty UnloadTime = new(
        "UNLOAD TIME",
        Seconds,
        Documented,
        "Sets the time to put a part down. An element puts down one part at a time, which is inferred.",
        Source,
        ElementKind.Buffer,
        Machine,
        Sink,
        Conveyor,
        Agv,
        Labor
    );
    public static readonly ElementProperty DelayTime = new(
        "DELAY TIME FOR ANY PART CLASS",
        Seconds,
        Documented,
        "Sets how long each part stays before it may leave.",
        ElementKind.Buffer
    );
    public static readonly ElementProperty Capacity = new(
        "CAPACITY",
        "<parts:Count>",
        Inferred,
        "Sets the most parts that it holds. There is no limit at first.",
        Source,
        ElementKind.Buffer,
        Conveyor
    );
    public static readonly ElementProperty Length = new(
        "LENGTH",
        "<length:Amount>",
        Inferred,
        "Sets the distance that parts ride.",
        Conveyor
    );
    public static readonly ElementProperty CycleTime = new(
        "CYCLE TIME",
        Seconds,
        Inferred,
        "Sets the time for each part, on a machine that has no cycle process.",
        Machine
    );
    public static readonly ElementProperty PartClass = new(
        "PART CLASS",
        "<parts:PartClass>",
        Inferred,
        "Sets what a source makes. It is the model's first part class at first.",
        Source
    );
    public static readonly ElementProperty Interval = new(
        "IAT",
        Seconds,
        Inferred,
        "Sets the time between lots. It is 60 at first.",
        Source
    );
    public static readonly ElementProperty StartTime = new(
        "START TIME",
        Seconds,
        Inferred,
        "Sets when the first lot is made. It is 0 at first.",
        Source
    );
    public static readonly ElementProperty LotSize = new(
        "LOT SIZE",
        "<parts:Count>",
        Inferred,
        "Sets how many parts are made at once.",
        Source
    );
    public static readonly ElementProperty MostParts = new(
        "MAX PARTS",
        "<parts:Count>",
        Inferred,
        "Sets how many parts are made in all.",
        Source
    );
    public static readonly ElementProperty Transport = new(
        "TRANSPORT",
        "<crew:Class>",
        Inferred,
        "Has a class of labors or AGVs carry the parts that leave.",
        Source,
        ElementKind.Buffer,
        Machine,
        Conveyor
    );
    public static readonly ElementProperty Controller = new(
        "CONTROLLER",
        "<controller:Element>",
        Inferred,
        "Sets the controller that gives the class its commands.",
        Agv,
        Labor
    )
    {
        IsOfClassOnly = true,
    };
    public static readonly ElementProperty InitLogic = new(
        "INIT LOGIC",
        Logic,
        Inferred,
        "Sets a compiled procedure that runs once, when a run starts."
    );
    public static readonly ElementProperty ProcessLogic = new(
        "PROCESS LOGIC",
        Logic,
        Inferred,
        "Sets a compiled procedure that takes parts in and works on them. It is called again whenever it returns."
    );
    public static readonly ElementProperty RouteLogic = new(
        "ROUTE LOGIC",
        Logic,
        Inferred,
        "Sets a compiled procedure that is called, with `cpart` set, while a part is ready to leave.",
        Source,
        ElementKind.Buffer,
        Machine,
        Conveyor
    );
    public static readonly ElementProperty MovePopup = Popup("MOVE");
    public static readonly ElementProperty LoadPopup = Popup("LOAD");
    public static readonly ElementProperty UnloadPopup = Popup("UNLOAD");

    public static IReadOnlyList<ElementProperty> All { get; } =
    [
        Speed,
        LoadedSpeed,
        LoadTime,
        UnloadTime,
        DelayTime,
        Capacity,
        Length,
        CycleTime,
        PartClass,
        Interval,
        StartTime,
        LotSize,
        MostParts,
        Transport,
        Controller,
        InitLogic,
        ProcessLogic,
        RouteLogic,
        MovePopup,
        LoadPopup,
        UnloadPopup,
    ];

    private static ElementProperty Popup(string command) =>
        new(
            $"{command} POPUP",
            Logic,
            Inferred,
            $"Sets the compiled procedure, with one `Agv_Cmd` parameter, that carries out a `{command}_CMD`.",
            Agv,
            Labor
        );
}
