using System.Text.RegularExpressions;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>How one section of a listing fills a table.</summary>
/// <param name="Table">A table at the top of the model, or <c>owner/child</c>.</param>
/// <param name="Notation">
/// The usual columns, as <c>Heading=target</c>. A target is a field, <c>child.field</c>, <c>^</c> for the owner, or
/// <c>*name</c> for a cell that has to be taken apart.
/// </param>
internal sealed record Section(string Title, string Table, string Notation)
{
    private const string Timing = "Frequency=frequency, First Time=first_time";
    private const string Ending = "Disable=disabled, Logic=logic";

    private static readonly Section[] Titled =
    [
        new("Locations", "location", "Name=name, Cap=capacity, Units=units, Stats=stats, Rules=*rules, Cost=*cost"),
        new("Entities", "entity", "Name=name, Speed=speed, Stats=stats, Cost=*initial cost"),
        new(
            "Path Networks",
            "network",
            "Name=name, Type=type, T/S=basis, From=segment.from, To=segment.end, BI=segment.two_way, "
                + "Dist/Time=*length, Speed Factor=segment.speed_factor"
        ),
        new("Interfaces", "network/interface", "Net=^, Node=node, Location=location"),
        new("Mapping", "network/mapping", "Net=^, From=from, To=through, Destination=destinations"),
        new(
            "Resources",
            "resource",
            "Name=name, Units=units, Stats=stats, Search=resource_search, Search=*entity search, Path=*path, "
                + "Motion=*motion, Cost=*cost"
        ),
        new("Work Searches", "resource/work_search", "Resource=^, Node=node, Type=exclusive, Location List=locations"),
        new("Park Searches", "resource/park_search", "Resource=^, Node=node, Parking Node List=nodes"),
        new("Resource Node Logic", "resource/node_logic", "Resource=^, Node=node, Entry Logic=entry, Exit Logic=exit"),
        new(
            "Processing",
            "process",
            "Entity=entity, Location=location, Operation=operation, Blk=block, Output=output, "
                + "Destination=destination, Rule=rule, Move Logic=logic"
        ),
        new(
            "Arrivals",
            "arrival",
            "Entity=entity, Location=location, Qty Each=*quantity, First Time=first_time, "
                + "Occurrences=occurrences, Frequency=frequency, Logic=logic, Disable=disabled"
        ),
        new("Attributes", "attribute", "Name=name, Type=type, Classification=class"),
        new("Variables (global)", "variable", "Name=name, Type=type, Initial value=initial, Stats=stats"),
        new(
            "Arrays",
            "array",
            "Name=name, Dimensions=dimensions, Type=type, Import File=import, Export File=export, "
                + "Disable=*disable, Persist=persist"
        ),
        new("Macros", "macro", "Name=name, Text=text"),
        new(
            "Subroutines",
            "subroutine",
            "Name=name, Type=type, Parameter=parameter.name, Type=parameter.type, Logic=logic"
        ),
        new(
            "Arrival Cycles",
            "cycle",
            "Name=name, Qty / %=type, Cumulative=cumulative, Time (Hours)=point.time, Value=point.value"
        ),
        new("Table Functions", "function", "Name=name, Independent Value=point.argument, Dependent Value=point.value"),
        new(
            "User Distributions",
            "distribution",
            "Name=name, Type=type, Cumulative=cumulative, Percentage=point.percent, Value=point.value"
        ),
        new("External Files", "file", "Name=name, Type=type, File Name=path, Prompt=prompt"),
        new("Streams", "stream", "Stream #=number, Seed #=seed, Reset=reset"),
    ];

    /// <summary>Each title is a pattern over the plain letters of a heading.</summary>
    private static readonly Section[] Downtimes =
    [
        new(
            "(clock|reloj|rel.?gio).*(res|rec)",
            "resource/clock_downtime",
            $"Resource=^, {Timing}, Priority=priority, Scheduled=scheduled, Node=node, List=units, {Ending}"
        ),
        new(
            "(usage|uso).*(res|rec)",
            "resource/usage_downtime",
            $"Resource=^, {Timing}, Priority=priority, Node=node, List=units, Logic=logic, Disable=disabled"
        ),
        new(
            "(clock|reloj|rel.?gio).*loc",
            "location/clock_downtime",
            $"Location=^, {Timing}, Priority=priority, Scheduled=scheduled, {Ending}"
        ),
        new(
            "(usage|uso).*loc",
            "location/usage_downtime",
            $"Location=^, {Timing}, Priority=priority, Logic=logic, Disable=disabled"
        ),
        new("(entry|entrada).*loc", "location/entry_downtime", $"Location=^, {Timing}, Logic=logic, Disable=disabled"),
        new(
            "(setup|prepara).*loc",
            "location/setup_downtime",
            "Location=^, Entity=entity, Prior Entity=prior, Logic=logic, Disable=disabled"
        ),
        new(
            "(called|llamad|chamad).*loc",
            "location/called_downtime",
            "Location=^, Name=name, Priority=priority, Scheduled=scheduled, Logic=logic"
        ),
    ];

    public List<(string Heading, string Target)> Columns =>
        [.. Notation.Split(", ").Select(column => column.Split('=')).Select(sides => (sides[0], sides[1]))];

    public static Section? Find(string title) =>
        Array.Find(Titled, section => Vocabulary.Means(title, section.Title))
        ?? Array.Find(
            Downtimes,
            section => title.Length < 200 && Regex.IsMatch(Vocabulary.Skeleton(title), section.Title)
        );
}
