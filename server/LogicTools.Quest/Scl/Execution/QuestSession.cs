using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>All that one run's scripts and logics share, as they would share one running QUEST.</summary>
internal sealed class QuestSession : IDisposable
{
    private readonly RandomStreams macroRandom;
    private readonly Func<QuestSession, IBclInterpreter> newInterpreter;
    private WaitForReport? standstill;

    public QuestSession(
        SclProject project,
        SourceFile program,
        RunOptions options,
        RunServices services,
        BuiltinTable builtins,
        Func<QuestSession, IBclInterpreter> newInterpreter
    )
    {
        Project = project;
        Program = program;
        Options = options;
        Services = services;
        Builtins = builtins;
        this.newInterpreter = newInterpreter;
        Linker = new(this);
        Externs = new(this);
        Streams = new(services.Host, () => InspectedFrame);
        Compiled = new(project, program);
        macroRandom = new(options.Seed ?? 0, options.Trial.Replication);
    }

    public SclProject Project { get; }

    public SourceFile Program { get; }

    public RunOptions Options { get; }

    public RunServices Services { get; }

    public IHost Host => Services.Host;

    public BuiltinTable Builtins { get; }

    public Linker Linker { get; }
    public ExternLinker Externs { get; }

    public Streams Streams { get; }

    public CompiledFiles Compiled { get; }

    public IBclInterpreter Bcl => field ??= newInterpreter(this);

    public QuestModel Model { get; private set; } = new();

    /// <summary>The run has started in an SCL subroutine, and not in a script.</summary>
    public bool IsMacro { get; set; }

    /// <summary>Null until the model is run, and after a reset.</summary>
    public QuestSimulation? Simulation { get; private set; }

    /// <summary>Of the latest run of a model, even one that has been cleared since.</summary>
    public RunResults? Results { get; private set; }

    /// <summary>How many of BCL's expressions are being worked out, each inside the last.</summary>
    public int EvaluationDepth { get; set; }

    /// <summary>While a watch is evaluated, the frame that it asks about.</summary>
    public Frame? InspectedFrame { get; set; }

    /// <summary>Null in a macro.</summary>
    public Logic? CurrentLogic =>
        InspectedFrame is { } frame
            ? Simulation?.Logics.FirstOrDefault(logic => logic.Frames.Contains(frame))
            : Simulation?.Current;

    /// <summary>A model has its own numbers, so that each RUN draws the same ones whatever macros have drawn.</summary>
    public RandomStreams Random => Simulation is { IsRunning: true } running ? running.Random : macroRandom;

    /// <summary>Reads a time of the options; a bare number is in seconds.</summary>
    public static double? Seconds(string? time) => time is null ? null : Durations.ToSeconds(time, "s");

    public SubroutineSymbol FindProcedure(string name) =>
        Compiled.Find(name) ?? throw new LogicException(Compiled.DescribeMissing(name, out _));

    public Fiber Main { get; set; } = null!;

    public void ClearModel()
    {
        ResetRun();
        Model = new();
    }

    public void ResetRun()
    {
        RequireNotRunning();
        ReportStandstill();
        Simulation?.Dispose();
        Simulation = null;
    }

    /// <summary>Runs from time 0, with the warm-up, the length and the intervals that the options give.</summary>
    public void Run(double seconds, Fiber caller)
    {
        ResetRun();
        seconds = Seconds(Options.RunLength) ?? seconds;
        var intervals = IntervalsIn(seconds);
        if (Seconds(Options.Warmup) is > 0 and var warmup)
        {
            WarmUp(warmup, caller);
        }

        if (intervals.Count == 0)
        {
            Continue(seconds, caller);
        }
        else
        {
            RunIntervals(intervals, caller);
        }
    }

    public void Continue(double seconds, Fiber caller)
    {
        RequireNotRunning();
        Simulation ??= NewSimulation();
        standstill = null;
        try
        {
            Simulation.RunFor(seconds, caller);
            standstill = Standstill.Find(Simulation);
        }
        finally
        {
            Results = QuestResults.Of(Simulation);
        }
    }

    /// <summary>
    /// Says who was stuck when the model last stopped. That waits until the run is over, since a script may free them
    /// and go on.
    /// </summary>
    public void ReportStandstill()
    {
        standstill?.WriteTo(Host);
        standstill = null;
    }

    public void Dispose()
    {
        using (Streams)
        {
            Simulation?.Dispose();
        }
    }

    private QuestSimulation NewSimulation() => new(Model, Options, Services, Linker.FunctionFor);

    private List<ReportInterval> IntervalsIn(double seconds)
    {
        if (Options.Reporting is not { } reporting)
        {
            return [];
        }

        var ticks = QuestSimulation.Ticks(Seconds(reporting.Interval)!.Value);
        return Reporting.Intervals(0, QuestSimulation.Ticks(seconds), ticks, reporting.AsBatches);
    }

    private void WarmUp(double seconds, Fiber caller)
    {
        Simulation = NewSimulation();
        Simulation.IsInWarmup = true;
        Continue(seconds, caller);
        Simulation.IsInWarmup = false;
        Simulation.ResetStatistics();
    }

    private void RunIntervals(List<ReportInterval> intervals, Fiber caller)
    {
        var simulation = Simulation ??= NewSimulation();
        var start = simulation.Calendar.Now;
        List<ResultTable> tables = [];
        foreach (var interval in intervals)
        {
            simulation.ResetStatistics();
            try
            {
                Continue((start + interval.End - simulation.Calendar.Now) / QuestSimulation.TicksPerSecond, caller);
            }
            finally
            {
                // A run that is stopped keeps the intervals before that.
                var name = interval.NameAt(simulation.Calendar.Now - start);
                tables.AddRange(Results!.Tables.Select(table => table with { Period = name }));
                Results = Results with { Tables = tables };
            }
        }
    }

    private void RequireNotRunning()
    {
        if (Simulation is { IsRunning: true })
        {
            throw new LogicException("this command cannot be given while the model is running");
        }
    }
}
