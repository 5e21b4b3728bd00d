using LogicTools.Core.Languages;

namespace LogicTools.ProModel.Catalog;

/// <summary>
/// A head is <c>Name(parameter:Kind, ...) Result</c>, with <c>?</c> after an optional parameter and <c>...</c> after
/// one that repeats.
/// </summary>
public static class Functions
{
    private const string Stream = "stream?:Stream";
    private const string Shifted = $"{Stream}, shift?:Number";
    private const string ShapeAndScale = "shape:Number, scale:Number";
    private const LogicKind OfResource = LogicKind.ResourceDowntime | LogicKind.Node | LogicKind.AnyShift;

    public static IReadOnlyList<BuiltinFunction> All { get; } =
    [
        // Mathematics and text
        Plain("Exp(x:Number) Real", "e raised to the power `x`."),
        Plain("Ln(x:Number) Real", "The natural logarithm."),
        Plain("Sqrt(x:Number) Real", "The square root."),
        Plain("Round(x:Number) Integer", "The nearest whole number."),
        Plain("Trunc(x:Number) Integer", "The number without its fraction."),
        Plain("Real(x:Number) Real", "The same number, as a real."),
        Plain("Char(code:Count/0..255) String", "The character with this code in Windows-1252."),
        Plain(
            "Format(x:Number, width:Count/0..255, decimals?:Count/0..99) String",
            "The number as text, padded on the left. Further decimals are cut, not rounded."
        ),
        Plain("ArrayDims(array:Array) Integer", "How many dimensions the array has."),
        Plain("ArrayDimSize(array:Array, dimension:Count/1..20) Integer", "The size of one dimension."),
        Plain(
            "Ent(number:Number) Integer",
            "The entity type with this place in its table. In a string, its name.",
            NameKind.Entity
        ),
        Plain(
            "Loc(number:Number) Integer",
            "The location with this place in its table, where each unit has a row too. In a string, its name.",
            NameKind.Location
        ),
        Plain(
            "Res(number:Number) Integer",
            "The resource with this place in its table. In a string, its name.",
            NameKind.Resource
        ),
        Plain(
            "XSub(library:File, function:Message, argument...:Message) Real",
            "Calls a function in a native library. Our engine needs `--allow-native`."
        ),
        // Distributions
        Draws(
            "Rand(limit:Number) Real",
            "A random number from 0 up to, but never, the limit.",
            "a finite limit",
            a => double.IsFinite(a[0]),
            Evidence.Documented
        ),
        Draws(
            $"U(mean:Number, half_range:Number, {Stream}) Real",
            "Uniform, from `mean - half_range` to `mean + half_range`. The two numbers are not its ends.",
            "a half-range that is not 0",
            a => a[1] != 0,
            Evidence.Documented
        ),
        Draws(
            $"E(mean:Number, {Shifted}) Real",
            "Exponential. It has no spread of its own: a second number is a stream.",
            "a mean of 0 or more",
            a => a[0] >= 0,
            Evidence.Documented
        ),
        Draws(
            $"N(mean:Number, deviation:Number, {Stream}) Real",
            "Normal, with this standard deviation.",
            "a deviation of 0 or more",
            a => a[1] >= 0,
            Evidence.Documented
        ),
        Draws(
            $"T(minimum:Number, mode:Number, maximum:Number, {Stream}) Real",
            "Triangular.",
            "minimum <= mode <= maximum",
            a => a[0] <= a[1] && a[1] <= a[2],
            Evidence.Documented
        ),
        Draws(
            $"L(mean:Number, deviation:Number, {Shifted}) Real",
            "Lognormal. The mean and standard deviation are of the values, not of their logarithms.",
            "a positive mean, and a deviation of 0 or more",
            a => a[0] > 0 && a[1] >= 0,
            Evidence.Documented
        ),
        Draws(
            $"G({ShapeAndScale}, {Shifted}) Real",
            "Gamma, with mean `shape * scale`.",
            "a positive shape and scale",
            ArePositive,
            Evidence.Documented
        ),
        Draws(
            $"W({ShapeAndScale}, {Shifted}) Real",
            "Weibull.",
            "a positive shape and scale",
            ArePositive,
            Evidence.Documented
        ),
        Draws(
            $"IG({ShapeAndScale}, {Shifted}) Real",
            "Inverse Gaussian, whose mean is the scale.",
            "a positive shape and scale",
            ArePositive,
            Evidence.Inferred
        ),
        Draws(
            $"P5({ShapeAndScale}, {Shifted}) Real",
            "Pearson type 5: the scale divided by a gamma value.",
            "a positive shape and scale",
            ArePositive,
            Evidence.Documented
        ),
        Draws(
            $"P6(shape1:Number, shape2:Number, scale:Number, {Shifted}) Real",
            "Pearson type 6: the scale times a ratio of two gamma values.",
            "positive shapes and a positive scale",
            a => ArePositive(a) && a[2] > 0,
            Evidence.Documented
        ),
        Draws(
            $"B(shape1:Number, shape2:Number, low:Number, high:Number, {Stream}) Real",
            "Beta, from `low` to `high`.",
            "positive shapes, and low <= high",
            a => ArePositive(a) && a[2] <= a[3],
            Evidence.Documented
        ),
        Draws(
            $"ER(mean:Number, phases:Number, {Stream}) Real",
            "Erlang: the sum of `phases` exponential times, with this mean in all. "
                + "Our engine rounds `phases` down, but to no fewer than 1.",
            "a mean of 0 or more, and a number of phases above 0",
            a => a[0] >= 0 && a[1] > 0,
            Evidence.Documented
        ),
        Draws(
            $"BI(trials:Number, probability:Number, {Stream}) Integer",
            "Binomial: how many of the trials succeed.",
            "0 to 1,000,000 trials, and a probability from 0 to 1",
            a => a[0] is >= 0 and <= 1e6 && a[1] is >= 0 and <= 1,
            Evidence.Documented
        ),
        Draws(
            $"GEO(probability:Number, {Stream}) Integer",
            "Geometric: how many trials fail before the first success.",
            "a probability above 0 and at most 1",
            a => a[0] is > 0 and <= 1,
            Evidence.Inferred
        ),
        Draws(
            $"P(mean:Number, {Stream}) Integer",
            "Poisson: a count of independent events.",
            "a mean from 0 to 1,000,000",
            a => a[0] is >= 0 and <= 1e6,
            Evidence.Documented
        ),
        // The clock and the run
        State(
            "Clock(unit?:TimeUnit) Real",
            "The simulated time, in the unit. With none, or with `Default`, in the model's."
        ),
        State("CalDay() Integer", "The day of the week, from 1 for Monday."),
        State("CalDOM() Integer", "The day of the month. The model needs a `start`."),
        State("CalHour() Integer", "The hour of the day, from 0 to 23."),
        State("CalMin() Integer", "The minute of the hour."),
        State("CalMonth() Integer", "The month, from 1. The model needs a `start`."),
        State("CalYear() Integer", "The year. The model needs a `start`."),
        State("GetReplicationNum() Integer", "The number of this replication, from 1."),
        State("ScenarioName() String", "The name of this scenario."),
        Of(
            "SysClock(unit?:TimeUnit) Real",
            Validity.SystemFunctions,
            "The time by the computer's clock since the run began.",
            evidence: Evidence.Inferred
        ),
        State("ThreadNum() Integer", "The number of the thread that runs this logic."),
        State(
            "Variable(number:Number) Real",
            "The variable with this place in its table. It can be assigned with `=`."
        ),
        // Locations and resources
        State("Cap(location:Location) Integer", "The capacity of all the location's units."),
        State("FreeCap(location:Location) Integer", "The room that is neither taken nor claimed."),
        State(
            "Contents(location:Location, entity?:Entity) Integer",
            "How many entities are there, of one type or of all."
        ),
        State("Entries(location:Location) Integer", "How many entities have entered."),
        State(
            "LocState(location:Location) Integer",
            "1 idle or empty, 2 setup, 3 operating, 4 blocked, 5 waiting, 6 up with several places, 7 down."
        ),
        State(
            "PercentOp(location:Location) Real",
            "The share of time in operation so far; 0 for a location with several places."
        ),
        State(
            "PercentUtil(subject:LocationOrResource, unit?:Count) Real",
            "The utilization so far, of all units or of one of a resource's."
        ),
        State("Units(subject:LocationOrResource) Integer", "How many units it has."),
        State("FreeUnits(subject:LocationOrResource) Integer", "How many of its units are free and up."),
        State("DownQty(subject:LocationOrResource) Integer", "How many of its units are down or off shift."),
        State("TimesUsed(resource:Resource) Integer", "How often the resource has been taken."),
        State(
            "DistanceTraveled(resource:Resource, unit?:Count) Real",
            "How far one unit, or all, have gone on their network."
        ),
        Of(
            "OwnedResource(position?:Number) Integer",
            Validity.SystemFunctions,
            "A resource that is held: the latest, or by its position from the oldest. 0 when there is none.",
            denotes: NameKind.Resource
        ),
        State("OwnedResourceUnit(position?:Number) Integer", "As `OwnedResource`, but the number of the unit."),
        // Whoever runs the logic
        Of(
            "Entity(member?:Count) Integer",
            LogicKind.WithEntity,
            "The type of this entity, or of a member of its group.",
            denotes: NameKind.Entity
        ),
        Of("ObjectID() Integer", LogicKind.WithEntity, "This entity's own number, from 1.", LogicKind.AnyLogic),
        Of(
            "GroupQty(entity?:Entity) Integer",
            LogicKind.WithEntity,
            "How many entities, of one type or of all, are grouped in this one or loaded on it."
        ),
        Of(
            "ResQty(resource?:Resource) Integer",
            LogicKind.WithEntity,
            "How many units, of one resource or of all, are held."
        ),
        Of(
            "Location() Integer",
            Validity.LocationAttributes | LogicKind.AnyShift,
            "The location, or its unit, where this logic runs. After the move in move logic, the destination.",
            LogicKind.AnyLogic,
            NameKind.Location
        ),
        Of("Resource() Integer", OfResource, "The resource that this logic runs for.", denotes: NameKind.Resource),
        Of("ResourceUnit() Integer", OfResource, "The number of the unit that this logic runs for."),
        Of(
            "Last() Integer",
            LogicKind.NodeEntry,
            "The node that the resource has come from. Compare it with `Network.Node`."
        ),
        Of(
            "Next() Integer",
            LogicKind.NodeExit,
            "The node that the resource goes to next. Compare it with `Network.Node`."
        ),
        Of("DTDelay(unit?:TimeUnit) Real", LogicKind.Downtime, "How long after it was due this downtime began."),
        Of(
            "DTLeft(unit?:TimeUnit) Real",
            LogicKind.AnyShift,
            "How much of the time off shift, or of the break, is left."
        ),
        Of(
            "DTLength(unit?:TimeUnit) Real",
            LogicKind.Shift,
            "The whole length of the time off shift, or of the break."
        ),
        Of("ForLocation() Integer", LogicKind.AnyShift, "Whether this shift logic runs for a location."),
        Of("ForResource() Integer", LogicKind.AnyShift, "Whether this shift logic runs for a resource."),
        Of(
            "Preemptor() Integer",
            LogicKind.Preemption,
            "The type of the entity that preempts, or 0 for a downtime.",
            denotes: NameKind.Entity
        ),
        Of("TimeLeft(unit?:TimeUnit) Real", LogicKind.Preemption, "What was left of the preempted `Wait`."),
        Of("GetCost() Real", Validity.Costs, "The entity's cost so far.", LogicKind.Preemption),
        Of(
            "GetResRate(resource?:Resource) Real",
            Validity.Costs,
            "The cost rate of a resource that is held: the one named, or else the latest.",
            LogicKind.Preemption
        ),
    ];

    private static readonly Dictionary<string, BuiltinFunction> ByName = All.ToDictionary(
        function => function.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public static BuiltinFunction? Find(string name) => ByName.GetValueOrDefault(name);

    private static bool ArePositive(ReadOnlySpan<double> arguments) => arguments[0] > 0 && arguments[1] > 0;

    private static BuiltinFunction Plain(string head, string description, NameKind? denotes = null) =>
        Of(head, LogicKind.Anywhere, description, denotes: denotes);

    private static BuiltinFunction State(string head, string description) =>
        Of(head, Validity.SystemFunctions, description);

    private static BuiltinFunction Draws(
        string head,
        string description,
        string needs,
        ArgumentTest isMet,
        Evidence evidence
    ) => Of(head, LogicKind.Anywhere, description, evidence: evidence, needs: (needs, isMet));

    private static BuiltinFunction Of(
        string head,
        LogicKind validIn,
        string description,
        LogicKind disputedIn = LogicKind.None,
        NameKind? denotes = null,
        Evidence evidence = Evidence.Documented,
        (string, ArgumentTest)? needs = null
    )
    {
        var parts = head.Split('(', ')');
        var parameters = parts[1]
            .Split(", ", StringSplitOptions.RemoveEmptyEntries)
            .Select(text => text.Split(':'))
            .Select(sides => Parameter.Parse(sides[0], sides[1]));
        return new(parts[0], [.. parameters], Enum.Parse<DataType>(parts[2]), validIn, description)
        {
            DisputedIn = disputedIn,
            Denotes = denotes,
            Evidence = evidence,
            Needs = needs,
        };
    }
}
