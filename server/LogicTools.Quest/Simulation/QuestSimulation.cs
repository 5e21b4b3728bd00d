using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Scheduling;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

/// <summary>One run of a model, from time 0.</summary>
internal sealed class QuestSimulation : IDisposable
{
    public const double TicksPerSecond = 1e6;
    public const int MostParts = 1_000_000;

    private readonly OrderedDictionary<Element, Station> stations = [];
    private readonly Dictionary<PartClass, PartCounts> partCounts = [];
    private readonly Dictionary<Process, ProcessCounts> processCounts = [];
    private readonly Dictionary<Func<Function>, Function> functions = [];
    private readonly HashSet<string> warnings = [];
    private readonly Series? population;
    private readonly bool isFirstReplication;
    private readonly ProgressGuard progress;

    /// <summary>Makes an event after a command, so that conditions are tested even if no logic is due.</summary>
    private readonly Alarm afterCommand;
    private Logic? latest;
    private int partsMade;
    private int partsAlive;

    public QuestSimulation(
        QuestModel model,
        RunOptions options,
        RunServices services,
        Func<SubroutineSymbol, Function> compile
    )
    {
        Model = model;
        Services = services;
        Compile = compile;
        isFirstReplication = options.Trial.Replication == 1;
        Random = new(options.Seed ?? 0, options.Trial.Replication, Model.Seed);
        Dispatcher = new(this);
        Conditions = new(Calendar);
        progress = new(Calendar);
        afterCommand = new(() => { });
        services.History?.Lanes.Clear();
        services.History?.Series.Clear();
        population = services.History?.AddSeries("Parts in the model");
        FollowModel();
    }

    public RunServices Services { get; }

    /// <summary>Gives the code of a procedure that the user has set as a logic.</summary>
    public Func<SubroutineSymbol, Function> Compile { get; }

    public QuestModel Model { get; }

    public Calendar Calendar { get; } = new();

    public RandomStreams Random { get; }

    public Dispatcher Dispatcher { get; }

    public EventWaiters Events { get; } = new();
    public ConditionWaiters Conditions { get; }
    public LogicTraits Traits { get; } = new();

    public List<Logic> Logics { get; } = [];

    public IEnumerable<Station> Stations => stations.Values;

    public bool IsRunning { get; private set; }

    public bool IsInWarmup { get; set; }

    /// <summary>The logic that is running at this instant.</summary>
    public Logic? Current
    {
        get;
        set => latest = (field = value) ?? latest;
    }

    public double Seconds => Calendar.Now / TicksPerSecond;

    /// <summary>When the latest RUN or CONTINUE ends.</summary>
    public double EndSeconds { get; private set; }

    public static long Ticks(double seconds) => Calendar.ToTicks(seconds * TicksPerSecond);

    public Station StationOf(Element element) =>
        stations.GetValueOrDefault(element)
        ?? throw new LogicException($"'{element}' belongs to a model that has been cleared");

    public Function FunctionFor(Func<Function> steps) =>
        functions.TryGetValue(steps, out var function) ? function : functions[steps] = steps();

    public PartCounts CountsOf(PartClass parts) =>
        partCounts.TryGetValue(parts, out var counts) ? counts : partCounts[parts] = new();

    public ProcessCounts CountsOf(Process process) =>
        processCounts.TryGetValue(process, out var counts) ? counts : processCounts[process] = new();

    /// <summary>
    /// Takes up what commands have added or changed. Init logics start first, and then those that wait for events.
    /// </summary>
    public void FollowModel()
    {
        Dispatcher.Deliveries.FollowModel();
        while (Model.Elements.At(stations.Count) is { } element)
        {
            stations[element] = new(this, element);
        }

        foreach (var station in Stations)
        {
            station.StartInit();
        }

        foreach (var station in Stations)
        {
            station.StartIfWaitsForEvents();
        }

        foreach (var station in Stations)
        {
            station.FollowModel();
        }

        Calendar.Set(afterCommand, 0);
    }

    /// <param name="caller">The script or macro that waits for the run.</param>
    public void RunFor(double seconds, Fiber caller)
    {
        var end = Math.Min(Calendar.Now + Ticks(seconds), Calendar.EndOfTime - 1);
        IsRunning = true;
        EndSeconds = end / TicksPerSecond;
        Services.Machine.Pulse += RequireProgress;
        try
        {
            Settle();
            while (Calendar.Step(end))
            {
                Settle();
                Services.Machine.BetweenEvents(caller);
            }

            Calendar.SkipTo(end);
        }
        catch (LogicException error) when (error.Fiber is null)
        {
            // The model cannot go on, so this is more than a failed command.
            throw error.At(Current ?? caller);
        }
        finally
        {
            Services.Machine.Pulse -= RequireProgress;
            IsRunning = false;
        }
    }

    public void ResetStatistics()
    {
        Stations.ToList().ForEach(station => station.ResetStatistics());
        partCounts.Values.ToList().ForEach(counts => counts.Reset());
        processCounts.Values.ToList().ForEach(counts => counts.Completed = counts.Rejected = 0);
    }

    public Part Create(PartClass parts, Station maker, long bornAt)
    {
        if (++partsAlive > MostParts)
        {
            throw new LogicException(
                $"the model holds more than {MostParts:N0} parts; "
                    + $"they pile up in '{Stations.MaxBy(station => station.Count)!.Element}'"
            );
        }

        population?.Add(Seconds, partsAlive);
        var part = new Part(parts, ++partsMade, bornAt);
        CountsOf(parts).Created++;
        maker.Receive(part);
        Raise(ModelEvent.PartCreated, maker, part);
        return part;
    }

    public void Destroy(Part part, PartFate fate)
    {
        var holder = part.Holder ?? throw part.Gone();
        part.IsDestroyed = true;
        holder.Release(part);
        part.WantedBy?.Poke();
        partsAlive--;
        population?.Add(Seconds, partsAlive);
        CountsOf(part.Class).Add(fate, (Calendar.Now - part.BornAt) / TicksPerSecond);
        Raise(ModelEvent.PartDestroyed, holder, part);
    }

    /// <summary>
    /// Wakes the logics that wait for the event. The running one gives way, so that they see things as they are now.
    /// </summary>
    public bool Raise(ModelEvent happening, Station place, Part? part, Station? other = null, bool isBefore = false)
    {
        var woke =
            !Events.IsEmpty && Events.Raise(new(happening, isBefore, place.Element, other?.Element, part), Current);
        if (woke)
        {
            Current?.Yield();
        }

        return woke;
    }

    public void WarnOnce(string message)
    {
        if (isFirstReplication && warnings.Add(message))
        {
            Services.Host.Warn($"warning: {message}");
        }
    }

    public void Dispose() => Logics.ForEach(logic => logic.Unwind());

    /// <summary>Takes up whatever the latest event or command has made possible.</summary>
    private void Settle()
    {
        Conditions.TestAll();
        Dispatcher.ServeHeldBack();
        Current = null;
    }

    private void RequireProgress()
    {
        if (progress.HasStalled(partsAlive))
        {
            throw new LogicException(
                "no time passes: a logic goes round without waiting, or parts go round a loop that takes no time"
            ).At(latest!);
        }
    }
}
