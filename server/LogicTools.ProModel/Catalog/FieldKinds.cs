using System.Globalization;

namespace LogicTools.ProModel.Catalog;

/// <summary>Short ways to write the fields of the tables.</summary>
internal static class FieldKinds
{
    public const double Largest = 999_999;

    public static Field Named(int number) => new(number, "name", ParameterKind.Name, "Its name.") { IsRequired = true };

    public static Field Notes(int number) => Text(number, "notes", "Free text.");

    public static Field Text(int number, string name, string description) =>
        new(number, name, ParameterKind.Text, description);

    public static Field Amount(int number, string name, string description, LogicKind place = LogicKind.Once) =>
        new(number, name, ParameterKind.Number, description)
        {
            LogicKind = place,
            Range = (0, double.PositiveInfinity),
        };

    public static Field Time(int number, string name, string description, LogicKind place = LogicKind.Schedule) =>
        new(number, name, ParameterKind.Time, description) { LogicKind = place };

    public static Field Priority(int number, string name = "priority", LogicKind place = LogicKind.Schedule) =>
        new(
            number,
            name,
            ParameterKind.Priority,
            "From 0 to 999; it is 99 at first. Each hundred is a level, and a higher level preempts."
        )
        {
            LogicKind = place,
        };

    public static Field LogicIn(int number, string name, LogicKind place, string description) =>
        new(number, name, ParameterKind.Logic, description) { LogicKind = place };

    public static Field Key(int number, string name, ParameterKind kind, string description) =>
        new(number, name, kind, description) { IsRequired = true };

    public static Field Flag(int number, string name, string description) =>
        Choice(number, name, "no=0 yes=1", description);

    public static Field Disabled(int number) => Flag(number, "disabled", "Leaves it out of the run.");

    public static Field Stats(int number) =>
        Choice(
            number,
            "stats",
            "time_series=3 basic=2 none=1 by_unit=3 summary=2",
            "What ProModel reports. Our engine gives the figures of all, and heeds this only for time series."
        );

    public static Field TimeUnit(int number, string name, string description) =>
        Choice(number, name, "hr=3 sec=1 min=2 day=4", description);

    public static Field Choice(int number, string name, string choices, string description) =>
        new(number, name, ParameterKind.Choice, description)
        {
            Choices =
            [
                .. choices
                    .Split(' ')
                    .Select(choice => choice.Split('='))
                    .Select(sides => (sides[0], int.Parse(sides[1], CultureInfo.InvariantCulture))),
            ],
        };
}
