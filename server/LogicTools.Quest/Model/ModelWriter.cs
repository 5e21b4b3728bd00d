using System.Globalization;
using LogicTools.Core;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Model;

/// <summary>Writes a model as the BCL script that builds it.</summary>
internal static class ModelWriter
{
    /// <param name="compiled">The SCL files that its logics and times may need.</param>
    public static string Write(QuestModel model, IEnumerable<string> compiled)
    {
        IEnumerable<string>[] lines =
        [
            [$"-- A model saved by {Product.Name}. READ MODEL reads it.", "CLEAR ALL"],
            compiled.Select(file => $"SCL_COMPILE {Quote(file)} 0"),
            model.Seed == 0 ? [] : [$"SET RANDOM SEED TO {model.Seed}"],
            model.PartClasses.SelectMany(parts =>
                Attributes($"PART CLASS {Write(parts)}", parts).Prepend($"CREATE PART CLASS {Write(parts)}")
            ),
            model.Classes.Select(each =>
                $"CREATE {each.Kind.Words()} CLASS {Write(each)} NUMBER OF ELEMENTS "
                + $"{each.Elements.Count}{(each.Geometry is { } file ? $" GEO {Quote(file)}" : "")}"
            ),
            model.Failures.Select(each =>
                $"CREATE FAILURE {Write(each)} AFTER "
                + $"{(each.CountsBusyTime ? "BUSY " : "")}{Write(each.Uptime)} REPAIR {Write(each.Repair)}"
            ),
            model.Shifts.Select(each =>
                $"CREATE SHIFT {Write(each)} FROM {Write(each.Start)} TO {Write(each.End)} EVERY {Write(each.Period)}"
            ),
            model.Processes.SelectMany(Describe),
            model.Classes.SelectMany(Describe),
            model.Elements.SelectMany(Describe),
            model.Connections.Select(each =>
                $"CONNECT ELEMENT {Write(each.From)} TO ELEMENT "
                + $"{Write(each.To)}{(each.Only is { } parts ? $" FOR PART CLASS {Write(parts)}" : "")}"
            ),
        ];
        return string.Concat(lines.SelectMany(group => group).Select(line => line + "\n"));
    }

    public static string Quote(string text)
    {
        if (text.AsSpan().ContainsAny('\r', '\n') || (text.Contains('\'') && text.Contains('"')))
        {
            throw new LogicException(
                $"{Wording.Quote(text)} cannot be written in BCL: it has a line end, or both kinds of quote"
            );
        }

        return Constants.ToSource(text);
    }

    private static IEnumerable<string> Describe(Process process)
    {
        var set = $"SET PROCESS {Write(process)}";
        return
        [
            $"CREATE {(process.IsSetup ? "SETUP" : "CYCLE")} PROCESS {Write(process)}",
            .. process.Time is { } time ? [$"{set} TIME TO {Write(time)}"] : Array.Empty<string>(),
            .. process.RejectionPercent > 0
                ? [$"{set} REJECTION RATE TO {Write(process.RejectionPercent)}"]
                : Array.Empty<string>(),
            .. process.Requirements.Select(need => $"{set} PART REQUIREMENT {Write(need.Key)} TO {need.Value}"),
            .. process.Products.Select(product => $"{set} PRODUCT {Write(product.Key)} TO {product.Value}"),
            .. process.Crew.Select(need => $"{set} LABOR REQUIREMENT {Write(need.Key)} TO {need.Value}"),
            .. Attributes($"PROCESS {Write(process)}", process),
        ];
    }

    private static IEnumerable<string> Describe(ElementClass owner) =>
        [
            .. Properties(Write(owner), owner.Properties),
            .. Attributes(Write(owner), owner),
            .. owner.Cycles.Select(process => $"ASSIGN CYCLE PROCESS {Write(process)} TO {Write(owner)}"),
            .. owner.Setups.Select(setup =>
                $"ASSIGN SETUP PROCESS {Write(setup.Process)} TO {Write(owner)}"
                + (setup.After is { } last ? $" AFTER {Write(last)}" : "")
                + (setup.Before is { } next ? $" BEFORE {Write(next)}" : "")
            ),
            .. owner.Failures.Select(failure => $"ASSIGN FAILURE {Write(failure)} TO {Write(owner)}"),
            .. owner.Shifts.Select(shift => $"ASSIGN SHIFT {Write(shift)} TO {Write(owner)}"),
        ];

    private static IEnumerable<string> Describe(Element element)
    {
        var target = $"ELEMENT {Write(element)}";
        return
        [
            .. element.Location == default ? Array.Empty<string>() : [$"LOCATE {target} AT {Write(element.Location)}"],
            .. element.Rotation == default ? Array.Empty<string>() : [$"ROTATE {target} TO {Write(element.Rotation)}"],
            .. Properties(target, element.Properties),
            .. Attributes(target, element),
        ];
    }

    private static IEnumerable<string> Properties(string target, Dictionary<ElementProperty, object> properties) =>
        ElementProperties
            .All.Where(properties.ContainsKey)
            .Select(property => $"SET {target} {property.Words} TO {Write(properties[property])}");

    // Handles, pointers and arrays mean nothing outside the run that made them.
    private static IEnumerable<string> Attributes(string target, ModelObject owner) =>
        from attribute in owner.Attributes.All
        where attribute.Type.IsNumber || attribute.Type == SclType.String
        select $"SET {target} ATTRIB {Quote(attribute.Name)} TO "
            + $"{Write(TextValues.Box(attribute.Value, attribute.Type))}";

    private static string Write(object value) =>
        value switch
        {
            TimeValue time => time.Written,
            Point point => $"{Write(point.X)} , {Write(point.Y)} , {Write(point.Z)}",
            ModelObject named => Quote(named.Name),
            ISymbol procedure => Quote(procedure.Name),
            string text => Quote(text),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
}
