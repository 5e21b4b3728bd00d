using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Plan;

/// <summary>
/// All that the engine knows of a model. Every name in it has become an index, every default has been filled in, and
/// every expression is a <see cref="Formula"/>. It is compiled once for a scenario, never changes, and is shared by
/// that scenario's replications. An index counts from 0, in the list of that name here.
/// </summary>
internal sealed record ModelPlan
{
    /// <summary>The files whose code can run.</summary>
    public required IReadOnlyList<SourceFile> Sources { get; init; }
    public required TimeScale Time { get; init; }
    public required RunPlan Run { get; init; }
    public required IReadOnlyList<VariablePlan> Variables { get; init; }
    public required IReadOnlyList<AttributePlan> Attributes { get; init; }
    public required IReadOnlyList<ArrayPlan> Arrays { get; init; }
    public required IReadOnlyList<FilePlan> Files { get; init; }
    public required IReadOnlyList<StreamPlan> Streams { get; init; }
    public required IReadOnlyList<PointsPlan> Functions { get; init; }
    public required IReadOnlyList<PointsPlan> Distributions { get; init; }
    public required IReadOnlyList<EntityPlan> Entities { get; init; }
    public required IReadOnlyList<LocationPlan> Locations { get; init; }
    public required IReadOnlyList<NetworkPlan> Networks { get; init; }
    public required IReadOnlyList<ResourcePlan> Resources { get; init; }
    public required IReadOnlyList<ResourceGroupPlan> ResourceGroups { get; init; }
    public required IReadOnlyList<ProcessPlan> Processes { get; init; }
    public required IReadOnlyList<ArrivalPlan> Arrivals { get; init; }
    public required IReadOnlyList<ShiftPlan> Shifts { get; init; }
    public required IDataCompiler Data { get; init; }

    /// <summary>The model's flow. Few runs draw it.</summary>
    public required Lazy<Diagram> Diagram { get; init; }
}

internal enum ReportingMode
{
    Standard,
    BatchMean,
    Periodic,
}

/// <summary>The simulation options, and the logic that belongs to the run as a whole.</summary>
internal sealed record RunPlan
{
    /// <summary>Null for a run that lasts until nothing is left to do.</summary>
    public required Formula? Length { get; init; }

    /// <summary>Even with a length, the run ends as soon as nothing is due.</summary>
    public required bool EndsWhenIdle { get; init; }
    public required Formula? Warmup { get; init; }
    public required ReportingMode Reporting { get; init; }
    public required Formula? Interval { get; init; }
    public required DateTime? StartDate { get; init; }
    public required Function? Initialization { get; init; }
    public required Function? Termination { get; init; }

    /// <summary>The logic of a <c>.pmlogic</c> file, which runs as an independent subroutine.</summary>
    public required Function? LooseLogic { get; init; }

    /// <summary>Never runs. It gives a debugger a frame to show in a pause between events.</summary>
    public required Function BetweenEvents { get; init; }
    public required bool HasStopStatement { get; init; }
    public required bool HasWarmupStatement { get; init; }
    public required bool HasCommonRandomNumbers { get; init; }
    public required bool SkipsDowntimesOffShift { get; init; }
    public required bool ReportsCosts { get; init; }

    /// <summary>What could not be read for certain, or had to be taken in a guessed sense.</summary>
    public required IReadOnlyList<string> Doubts { get; init; }
}

/// <summary>A row of one of the model's tables, as a data file names it.</summary>
internal readonly record struct NamedRow(NameKind Kind, int Index);

/// <summary>
/// Understands text that comes only when a run starts: the cells of data files, and the user's options.
/// </summary>
internal interface IDataCompiler
{
    /// <summary>Null for a name that the model lacks.</summary>
    NamedRow? Find(string name);

    /// <param name="where">Its place in words, for a message.</param>
    /// <exception cref="Runtime.Execution.LogicException">The text is no such expression.</exception>
    Formula CompileNumber(string text, string where);

    /// <inheritdoc cref="CompileNumber"/>
    Formula CompileTime(string text, string where);

    /// <summary>Gives the week in a calendar file, and whether the file has days apart from that week.</summary>
    /// <exception cref="InvalidDataException">The text is no calendar.</exception>
    (IReadOnlyList<WeekSpan> Spans, bool HasExceptions) ReadCalendar(string text);
}
