using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Model;

/// <summary>What a handle can lead to.</summary>
internal abstract class ModelObject(string name, ModelObject? template = null)
{
    public string Name => name;

    public UserAttributes Attributes => field ??= new(template?.Attributes);

    public override string ToString() => Name;
}

/// <summary>A time as a command gave it, and the way to get its next value in seconds.</summary>
internal sealed record TimeValue(string Written, Func<double> Draw);

internal sealed class ElementClass(string name, ElementKind kind, string? geometry) : ModelObject(name)
{
    public ElementKind Kind => kind;

    public string? Geometry => geometry;

    /// <summary>The command that created it.</summary>
    public SourceLocation? Source { get; init; }

    public List<Element> Elements { get; } = [];

    /// <summary>
    /// Each is a double, a <see cref="TimeValue"/>, a subroutine or a <see cref="ModelObject"/>, as its slot says.
    /// </summary>
    public Dictionary<ElementProperty, object> Properties { get; } = [];

    public List<Process> Cycles { get; } = [];

    public List<Setup> Setups { get; } = [];

    public List<Failure> Failures { get; } = [];

    public List<Shift> Shifts { get; } = [];

    public bool IsCrew => kind is ElementKind.Labor or ElementKind.Agv;
}

internal sealed class Element(string name, ElementClass owner) : ModelObject(name, owner)
{
    public ElementClass Class => owner;

    public ElementKind Kind => owner.Kind;

    public Point Location { get; set; }

    /// <summary>Yaw, pitch and roll.</summary>
    public Point Rotation { get; set; }

    public List<Connection> Inputs { get; } = [];

    public List<Connection> Outputs { get; } = [];

    /// <summary>Those that differ from its class's.</summary>
    public Dictionary<ElementProperty, object> Properties { get; } = [];

    public object? this[ElementProperty property] =>
        Properties.GetValueOrDefault(property) ?? owner.Properties.GetValueOrDefault(property);

    public double? Number(ElementProperty property) =>
        this[property] is TimeValue time ? time.Draw() : (double?)this[property];
}

internal readonly record struct Point(double X, double Y, double Z)
{
    public double DistanceTo(Point other) =>
        Math.Sqrt(Math.Pow(X - other.X, 2) + Math.Pow(Y - other.Y, 2) + Math.Pow(Z - other.Z, 2));

    public string Format(string separator) => string.Join(separator, new[] { X, Y, Z }.Select(Constants.Format));
}

/// <param name="Only">Null when any part may pass.</param>
internal sealed record Connection(Element From, Element To, PartClass? Only)
{
    public bool Admits(PartClass parts) => Only is null || Only == parts;
}

internal sealed class PartClass(string name) : ModelObject(name);

internal sealed class Process(string name, bool isSetup) : ModelObject(name)
{
    public bool IsSetup => isSetup;

    public TimeValue? Time { get; set; }

    public OrderedDictionary<PartClass, int> Requirements { get; } = [];

    public OrderedDictionary<PartClass, int> Products { get; } = [];

    public OrderedDictionary<ElementClass, int> Crew { get; } = [];

    public double RejectionPercent { get; set; }
}

internal sealed record Setup(Process Process, Process? After, Process? Before)
{
    /// <param name="last">Null before a machine's first cycle, which needs no setup.</param>
    public bool IsDue(Process? last, Process next) =>
        last is not null
        && (After ?? last) == last
        && (Before ?? next) == next
        && (last != next || (After, Before) is (not null, not null));
}

internal sealed class Failure(string name, TimeValue uptime, TimeValue repair, bool countsBusyTime) : ModelObject(name)
{
    public TimeValue Uptime => uptime;

    public TimeValue Repair => repair;

    public bool CountsBusyTime => countsBusyTime;
}

internal sealed class Shift(string name, double start, double end, double period) : ModelObject(name)
{
    public const double Day = 86_400;

    public double Start => start;

    public double End => end;

    public double Period => period;
}
