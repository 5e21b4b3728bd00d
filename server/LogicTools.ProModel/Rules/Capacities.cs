using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

internal static class Capacities
{
    /// <summary>How many entities one unit of a location holds; null when that is not one known number.</summary>
    public static double? OfUnit(BoundModel model, Symbol location)
    {
        if (location.Record!.All("unit").Any())
        {
            return null;
        }

        if (model[location.Record, "capacity"] is { } capacity)
        {
            return capacity.Constant;
        }

        // A conveyor holds as many as fit on it.
        return location.Record.Single("conveyor") is null ? 1 : null;
    }

    /// <summary>How many entities all its units hold; null when that is not known.</summary>
    public static double? OfLocation(BoundModel model, Symbol location) =>
        OfUnit(model, location) * (model[location.Record!, "units"] is { } units ? units.Constant : 1);
}
