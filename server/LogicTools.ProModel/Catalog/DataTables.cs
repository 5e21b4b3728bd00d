using static LogicTools.ProModel.Catalog.FieldKinds;

namespace LogicTools.ProModel.Catalog;

/// <summary>The tables of what logic reads, writes and calls, and of the scenarios that vary it.</summary>
internal static class DataTables
{
    private const string NumberTypes = "integer=2 real=4";

    public static Table Attribute { get; } =
        new(
            8,
            "attribute",
            "name : type",
            "A number that each entity, or each location, has.",
            Named(1),
            Choice(2, "type", NumberTypes, "What it holds."),
            Choice(3, "class", "entity=1 location=2", "Who has it."),
            Notes(4)
        )
        {
            Declares = NameKind.Attribute,
        };

    public static Table Variable { get; } =
        new(
            9,
            "variable",
            "name : type = initial",
            "A number that all logic shares.",
            Named(2),
            Choice(3, "type", NumberTypes, "What it holds."),
            new(4, "initial", ParameterKind.Number, "Its first value."),
            Stats(5),
            Choice(6, "basis", "time=1 observation=2", "Whether its average is over time or over its values."),
            Notes(7)
        )
        {
            Declares = NameKind.Variable,
        };

    public static Table Array { get; } =
        new(
            10,
            "array",
            "name : type [ dimensions",
            "Cells that count from 1 in each dimension.",
            Named(1),
            Choice(3, "type", $"{NumberTypes} string=16 expression=32", "What its cells hold."),
            Key(2, "dimensions", ParameterKind.Count, "The size of each.") with
            {
                Repeats = true,
                Range = (1, int.MaxValue),
            },
            Text(5, "import", "An Excel or .csv file that fills it."),
            Text(6, "import_sheet", "The sheet; the first at first."),
            Text(8, "import_start", "The first cell, as in `B2`."),
            Text(9, "import_end", "The last cell."),
            Text(10, "export", "An .xlsx or .csv file that gets it after the run."),
            Text(11, "export_sheet", "The sheet."),
            Text(12, "export_start", "The first cell."),
            Text(13, "export_end", "The last cell."),
            Flag(21, "export_last_only", "Exports after the last replication alone."),
            Flag(22, "disable_import", "Does not import."),
            Flag(23, "disable_export", "Does not export."),
            Choice(20, "persist", "clear=0 keep=1", "Whether a replication starts with the cells of the one before."),
            Notes(4)
        )
        {
            Declares = NameKind.Array,
        };

    public static Table Macro { get; } =
        new(
            11,
            "macro",
            "name = text",
            "Text that takes the place of its name wherever that is used. Braces hold text of several lines.",
            Named(1),
            new(2, "text", ParameterKind.MacroText, "The text."),
            Flag(4, "resource_group", "It lists resources, which then also get statistics as one."),
            Text(5, "parameter", "Its name as a scenario parameter."),
            Text(6, "prompt", "What that parameter means."),
            new(7, "minimum", ParameterKind.Number, "The least that a scenario may set."),
            new(8, "maximum", ParameterKind.Number, "The most.")
        )
        {
            Declares = NameKind.Macro,
            BodyField = "text",
        };

    public static Table Subroutine { get; } =
        new(
            12,
            "subroutine",
            "name : type",
            "Logic with a name. Parameters go in brackets after the name, as in `(size: real, count: " + "integer)`.",
            Named(1),
            Choice(4, "type", $"none=0 {NumberTypes} interactive=8", "What it returns."),
            LogicIn(2, "logic", LogicKind.AnyLogic, "What it does.")
        )
        {
            Declares = NameKind.Subroutine,
            BodyField = "logic",
            Children =
            [
                new(
                    41,
                    "parameter",
                    "name : type",
                    "A value that the caller gives.",
                    Named(5),
                    Choice(6, "type", NumberTypes, "What it holds.")
                ),
            ],
        };

    public static Table Cycle { get; } =
        new(
            13,
            "cycle",
            "name",
            "How arrivals are spread over time. Within each stretch they come at random.",
            Named(1),
            Choice(
                2,
                "type",
                "percent=0 quantity=1",
                "Whether values are shares of the arrival's quantity, or are multiplied by it."
            ),
            Flag(3, "cumulative", "Each value includes those before.")
        )
        {
            Declares = NameKind.Cycle,
            Children =
            [
                Points(
                    42,
                    Key(5, "time", ParameterKind.Time, "The end of the stretch, in hours unless it has a unit."),
                    Key(6, "value", ParameterKind.Number, "What comes in it.")
                ),
            ],
        };

    public static Table Function { get; } =
        new(
            14,
            "function",
            "name",
            "A table function: straight lines between its points, and 0 outside them.",
            Named(1)
        )
        {
            Declares = NameKind.Function,
            Children =
            [
                Points(
                    43,
                    Key(3, "argument", ParameterKind.Number, "In rising order."),
                    Key(4, "value", ParameterKind.Number, "The result there.")
                ),
            ],
        };

    public static Table Distribution { get; } =
        new(
            15,
            "distribution",
            "name",
            "A distribution of your own. Call it with no argument, or with a stream.",
            Named(1),
            Choice(
                2,
                "type",
                "discrete=1 continuous=2",
                "Whether it gives the values themselves, or anything between two."
            ),
            Flag(3, "cumulative", "Each percentage includes those before.")
        )
        {
            Declares = NameKind.Distribution,
            Children =
            [
                Points(
                    44,
                    Key(4, "percent", ParameterKind.Number, "The chance of this value, or of the stretch up to it."),
                    Key(5, "value", ParameterKind.Number, "The value.")
                ),
            ],
        };

    public static Table File { get; } =
        new(
            16,
            "file",
            "name : type = path",
            "An external file.",
            Named(1),
            Choice(2, "type", "read=1 write=2 entity_location=3 arrival=4 shift=5 dll=6 excel=7", "What it is for."),
            Text(3, "path", "Where it is, from the model's folder. For a shift, a `.sft` or `.pmcal` calendar."),
            Text(4, "prompt", "What to ask when it is missing."),
            Notes(5)
        )
        {
            Declares = NameKind.File,
        };

    public static Table Stream { get; } =
        new(
            17,
            "stream",
            "number",
            "A stream of random numbers that is not as usual.",
            Key(1, "number", ParameterKind.Stream, "Which."),
            new(2, "seed", ParameterKind.Stream, "The seed that it starts from; its own number at first."),
            Flag(3, "reset", "Every replication draws the same numbers.")
        );

    public static Table Scenario { get; } =
        new(
            22,
            "scenario",
            "name",
            "The model with other values for some macros.",
            Key(1, "name", ParameterKind.Text, "Its name."),
            Disabled(2)
        )
        {
            Children =
            [
                new(
                    56,
                    "set",
                    "macro = value",
                    "A macro's text in this scenario.",
                    Key(0, "macro", ParameterKind.Macro, "The macro."),
                    Key(1, "value", ParameterKind.MacroText, "Its text.")
                ),
            ],
        };

    private static Table Points(int number, Field first, Field second) =>
        new(number, "point", $"{first.Name} , {second.Name}", "One row.", first, second);
}
