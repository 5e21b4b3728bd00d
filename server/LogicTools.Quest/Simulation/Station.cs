using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

/// <summary>An element during a run: the parts that it holds, its logics and its statistics.</summary>
internal sealed class Station
{
    private readonly Logic?[] logics = new Logic?[Enum.GetValues<LogicRole>().Length];

    private readonly Lane? lane;

    public Station(QuestSimulation simulation, Element element)
    {
        Simulation = simulation;
        Element = element;
        Contents = new(simulation.Calendar);
        States = new(simulation.Calendar);
        Availability = new(this);
        Flow = new(this);
        lane =
            element.Kind is ElementKind.Source or ElementKind.Sink
            || !(element.Kind <= ElementKind.Conveyor || element.Class.IsCrew)
                ? null
                : simulation.Services.History?.AddLane(element.Name);
    }

    public QuestSimulation Simulation { get; }

    public Element Element { get; }

    public PartFlow Flow { get; }

    public Availability Availability { get; }

    public LinkedList<Part> InParts { get; } = [];

    public LinkedList<Part> OutParts { get; } = [];

    public int Count => InParts.Count + OutParts.Count;

    public Level Contents { get; }

    public StateTimes<ElementState> States { get; }

    public long Entries { get; set; }

    public long Exits { get; set; }

    /// <summary>How many parts a source's default logic has made.</summary>
    public long Made { get; set; }

    public Process? LastProcess { get; set; }

    public IEnumerable<Logic> Logics => logics.OfType<Logic>();

    public Logic? ProcessLogic => logics[(int)LogicRole.Process];

    /// <summary>Signals wait here until a logic takes them, so none is lost.</summary>
    public List<int> Signals { get; } = [];

    /// <summary>For a labor or an AGV.</summary>
    public Worker Worker => field ??= new(this);

    public Point Position => Element.Class.IsCrew ? Worker.Position : Element.Location;

    public ElementState Activity
    {
        get;
        set
        {
            field = value;
            Refresh();
        }
    }

    /// <summary>Its state, as the diagram and the timeline show it.</summary>
    public WorkState Shown =>
        States.Current == ElementState.Idle && Count > 0 ? WorkState.Occupied : States.Current.InPicture();

    public bool HasRoom =>
        Element.Kind == ElementKind.Machine
            ? OutParts.Count == 0
            : Count < (Element.Number(ElementProperties.Capacity) ?? int.MaxValue);

    public void StartInit() => Start(LogicRole.Init, Element[ElementProperties.InitLogic] is not null);

    public void StartIfWaitsForEvents() =>
        Start(LogicRole.Process, Simulation.Traits.WaitsForEvents(Element, ElementProperties.ProcessLogic));

    public void FollowModel()
    {
        Start(
            LogicRole.Process,
            Element.Kind <= ElementKind.Conveyor
                || Element.Class.IsCrew
                || Element[ElementProperties.ProcessLogic] is not null
        );
        Start(LogicRole.Route, Element[ElementProperties.RouteLogic] is not null);
        var handlingTime = Element[ElementProperties.LoadTime] ?? Element[ElementProperties.UnloadTime];
        if (handlingTime is not null && Simulation.Traits.SkipsHandling(Element))
        {
            Simulation.WarnOnce($"the process logic of '{Element.Class}' does not spend its LOAD TIME or UNLOAD TIME");
        }

        Availability.FollowModel();
        Poke();
    }

    public void ResetStatistics()
    {
        Contents.Reset();
        States.Reset();
        Entries = Count;
        Exits = 0;
        Availability.Failures = 0;
        Worker.Jobs = 0;
        Worker.Distance = 0;
    }

    public void Poke() => Array.ForEach(logics, logic => logic?.Poke());

    public void Receive(Part part)
    {
        part.Holder = this;
        part.IsDelayed = false;
        part.AnnouncedFor = null;
        InParts.AddLast(part.Node);
        Entries++;
        Contents.Set(Count);
        Draw();
    }

    public void Release(Part part)
    {
        part.Node.List!.Remove(part.Node);
        part.Destination?.Flow.Withdraw(part);
        part.Holder = null;
        Exits++;
        Contents.Set(Count);
        Refresh();
        Poke();
        Flow.OfferNext();
    }

    /// <summary>Works out its state anew, and holds or frees its logics to match.</summary>
    public void Refresh()
    {
        var stoppage = Availability.Stoppage;
        var state = stoppage ?? WorkingState();
        States.Enter(state);
        Draw();
        Availability.Follow(state);
        foreach (var logic in logics)
        {
            logic?.IsHeld = logic.IsShortOfCrew || (logic.Role == LogicRole.Process && stoppage is not null);
        }
    }

    private ElementState WorkingState()
    {
        if (Activity != ElementState.Idle)
        {
            return ProcessLogic is { IsShortOfCrew: true } ? ElementState.Waiting : Activity;
        }

        if (Flow.Stay.IsHandling)
        {
            return ElementState.Busy;
        }

        // A source is no store, so any part that is still in it is one that it cannot get rid of.
        var isBlocked = OutParts.Count > 0 && (Element.Kind == ElementKind.Source || !HasRoom);
        return isBlocked ? ElementState.Blocked : ElementState.Idle;
    }

    private void Draw() =>
        lane?.Enter(Simulation.Seconds, Shown, ProcessLogic?.Visible?.Site.Statement ?? Element.Class.Source);

    private void Start(LogicRole role, bool isNeeded)
    {
        if (!isNeeded || logics[(int)role] is not null)
        {
            return;
        }

        var logic = logics[(int)role] = new(this, role);
        var code = role == LogicRole.Init ? ElementProperties.InitLogic : ElementProperties.ProcessLogic;
        if (role != LogicRole.Route && Simulation.Traits.WaitsForEvents(Element, code))
        {
            Simulation.Events.StartKeepingFor(logic);
        }
    }
}
