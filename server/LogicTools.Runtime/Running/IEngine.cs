using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Runtime.Running;

/// <summary>A language that can be run and debugged.</summary>
public interface IEngine
{
    /// <exception cref="LaunchException">There is nothing that can be run.</exception>
    IRun Prepare(WorkspaceSnapshot snapshot, SourceFile program, RunOptions options, RunServices services);

    /// <exception cref="LaunchException">The program's own options are wrong.</exception>
    Design DesignOf(Launch launch);

    /// <summary>
    /// The statement at which a breakpoint on the line, counted from 0, will stop; null when there is none.
    /// </summary>
    SourceLocation? PlaceBreakpoint(WorkspaceSnapshot snapshot, SourceFile file, int line);

    /// <summary>Every place in the file that coverage counts.</summary>
    IEnumerable<SourceLocation> Coverable(WorkspaceSnapshot snapshot, SourceFile file);
}

public sealed record RunOptions
{
    /// <summary>The subroutine to start in; null leaves the choice to the language.</summary>
    public string? Entry { get; init; }

    /// <summary>Answers to prompts, in order.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    public string? WorkingFolder { get; init; }

    public long? Seed { get; init; }

    /// <summary>A time such as <c>8 hr</c>, in place of the model's own.</summary>
    public string? RunLength { get; init; }

    public string? Warmup { get; init; }

    /// <summary>In place of the model's own.</summary>
    public Reporting? Reporting { get; init; }

    /// <summary>The results also have each change of a variable, and of a location's contents.</summary>
    public bool KeepsTimeSeries { get; init; }

    /// <summary>Other texts for some of the model's macros.</summary>
    public IReadOnlyDictionary<string, string> Macros { get; init; } = new Dictionary<string, string>();

    /// <summary>Which run of an experiment this is.</summary>
    public Trial Trial { get; init; } = new();

    public Permissions Permissions { get; init; } = new();
}

/// <param name="IsObserved">Whether code must announce its statements, for a debugger or a trace.</param>
public sealed record RunServices(Machine Machine, IHost Host, Trace Trace, bool IsObserved)
{
    public History? History { get; init; }
    public Coverage? Coverage { get; init; }
}

/// <summary>One replication of one scenario.</summary>
public sealed record Trial(string Scenario = Trial.Baseline, int Replication = 1)
{
    public const string Baseline = "Baseline";

    /// <summary>No replication of its scenario comes after it.</summary>
    public bool IsLast { get; init; } = true;

    /// <summary>It is the whole experiment.</summary>
    public bool IsAlone { get; init; } = true;

    /// <summary>Stands for its scenario in the names of exports; see <c>ScenarioTags</c>.</summary>
    public string Tag { get; init; } = "";

    /// <summary>What the replications of a scenario hand on to each other, such as their places in files.</summary>
    public Dictionary<string, object> Carried { get; init; } = [];
}

/// <summary>One run. Disposing it closes the files that the logic left open.</summary>
public interface IRun : IDisposable
{
    /// <summary>The logics that have started and not ended.</summary>
    IReadOnlyList<Fiber> Fibers { get; }

    /// <summary>The statistics so far; null when no model has run.</summary>
    RunResults? Results { get; }

    /// <summary>
    /// The simulated time in seconds, and the time at which the run will end if that is known. Any thread may ask.
    /// </summary>
    (double Seconds, double? End) Clock { get; }

    /// <summary>The unit of its results, such as <c>min</c>.</summary>
    string TimeUnit { get; }

    /// <summary>The model as it is now; null when there is none.</summary>
    Diagram? Diagram { get; }

    /// <summary>Whether code from the file can run.</summary>
    bool MayReach(SourceFile file);

    /// <exception cref="LogicException">The logic failed.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    void Execute();
}
