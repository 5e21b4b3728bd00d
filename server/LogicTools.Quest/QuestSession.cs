using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest;

/// <summary>All that one run's scripts and logics share, as they would share one running QUEST.</summary>
internal sealed class QuestSession : IDisposable
{
    private readonly RandomStreams macroRandom;

    public QuestSession(SclProject project, SourceFile program, RunOptions options, RunServices services)
    {
        (Project, Program, Options, Services) = (project, program, options, services);
        Linker = new(this);
        Streams = new(services.Host, () => InspectedFrame);
        Compiled = new(project, program);
        macroRandom = new(options.Seed ?? 0, options.Trial.Replication);
    }

    public SclProject Project { get; }

    public SourceFile Program { get; }

    public RunOptions Options { get; }

    public RunServices Services { get; }

    public IHost Host => Services.Host;

    public Linker Linker { get; }

    public Streams Streams { get; }

    public CompiledFiles Compiled { get; }

    public BclInterpreter Bcl => field ??= new(this);

    public QuestModel Model { get; private set; } = new();

    /// <summary>Null until the model is run, and after a reset.</summary>
    public QuestSimulation? Simulation { get; private set; }

    /// <summary>Of the latest run of a model, even one that has been cleared since.</summary>
    public RunResults? Results { get; private set; }

    /// <summary>While a watch is evaluated, the frame that it asks about.</summary>
    public Frame? InspectedFrame { get; set; }

    /// <summary>Null in a macro.</summary>
    public Logic? CurrentLogic =>
        InspectedFrame is { } frame ? Simulation?.Logics.FirstOrDefault(logic => logic.Frames.Contains(frame)) : Simulation?.Current;

    /// <summary>A model has its own numbers, so that each RUN draws the same ones whatever macros have drawn.</summary>
    public RandomStreams Random => Simulation is { IsRunning: true } running ? running.Random : macroRandom;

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
        RequireStandstill();
        Simulation?.Dispose();
        Simulation = null;
    }

    /// <summary>Runs from time 0, with the warm-up, the length and the intervals that the options give.</summary>
    public void Run(double seconds, Fiber caller)
    {
        ResetRun();
        if (QuestLaunch.Seconds(Options.Warmup) is > 0 and var warmup)
        {
            Continue(warmup, caller);
            Simulation!.ResetStatistics();
        }

        seconds = QuestLaunch.Seconds(Options.RunLength) ?? seconds;
        if (Options.Reporting is not { } reporting)
        {
            Continue(seconds, caller);
            return;
        }

        List<ResultTable> tables = [];
        var reached = 0L;
        foreach (
            var (end, name) in Reporting.Intervals(
                0,
                QuestSimulation.Ticks(seconds),
                QuestSimulation.Ticks(QuestLaunch.Seconds(reporting.Interval)!.Value),
                reporting.AsBatches
            )
        )
        {
            Simulation?.ResetStatistics();
            Continue((end - reached) / QuestSimulation.TicksPerSecond, caller);
            tables.AddRange(Results!.Tables.Select(table => table with { Period = name }));
            reached = end;
        }

        Results = Results! with { Tables = tables };
    }

    public void Continue(double seconds, Fiber caller)
    {
        RequireStandstill();
        Simulation ??= new(this);
        try
        {
            Simulation.RunFor(seconds, caller);
        }
        finally
        {
            Results = QuestResults.Of(Simulation);
        }
    }

    public void Dispose()
    {
        using (Streams)
        {
            Simulation?.Dispose();
        }
    }

    private void RequireStandstill()
    {
        if (Simulation is { IsRunning: true })
        {
            throw new LogicException("this command cannot be given while the model is running");
        }
    }
}
