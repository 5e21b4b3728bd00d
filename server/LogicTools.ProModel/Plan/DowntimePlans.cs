using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Plan;

/// <summary>What makes a downtime fall due.</summary>
internal enum DowntimeKind
{
    Clock,
    Usage,
    Entry,
    Called,
}

/// <summary>Whether a row applies to the unit of this number, from 1.</summary>
internal delegate bool UnitFilter(int unit);

internal sealed record DowntimePlan
{
    public required SourceLocation Source { get; init; }
    public required DowntimeKind Kind { get; init; }
    public required UnitFilter AppliesTo { get; init; }
    public required Formula FirstTime { get; init; }

    /// <summary>Null when there is only the first.</summary>
    public required Formula? Frequency { get; init; }
    public required Formula Priority { get; init; }

    /// <summary>Its time is no scheduled time, and so does not count as down.</summary>
    public required bool IsScheduled { get; init; }

    /// <summary>Where a dynamic resource goes for it.</summary>
    public required int? Node { get; init; }
    public required Function? Logic { get; init; }

    /// <summary>The number by which a <c>Down</c> statement names a called downtime.</summary>
    public required int? CallIndex { get; init; }
}

/// <summary>What happens when an entity of one type follows one of another. A null type is any.</summary>
internal sealed record SetupPlan(UnitFilter AppliesTo, int? Entity, int? Prior, Function? Logic);

internal sealed record ShiftPlan
{
    public required SourceLocation Source { get; init; }
    public required IReadOnlyList<ShiftCalendarPlan> Calendars { get; init; }
    public required IReadOnlyList<ShiftMemberPlan> Locations { get; init; }
    public required IReadOnlyList<ShiftMemberPlan> Resources { get; init; }
    public required TimeOffPlan OffShift { get; init; }
    public required TimeOffPlan Break { get; init; }
}

/// <summary>A week, from a time on. It is written in the model, or else is in a file.</summary>
internal sealed record ShiftCalendarPlan(Formula Start, IReadOnlyList<WeekSpan> Spans, FilePlan? File);

/// <summary>Some units of a location or of a resource.</summary>
internal sealed record ShiftMemberPlan(int Index, UnitFilter AppliesTo);

/// <summary>How the time off shift, or a break, begins and is kept.</summary>
/// <param name="PreLogic">Runs when it is due.</param>
/// <param name="Logic">Runs when it has begun.</param>
internal sealed record TimeOffPlan(Formula StartPriority, Formula Priority, Function? PreLogic, Function? Logic);
