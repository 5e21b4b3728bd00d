using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Listing;

/// <summary>
/// Reads the Processing section. Operation text may run over the routing's columns, so a line has a routing only when a
/// block, an output and a destination each start at their own column.
/// </summary>
internal sealed partial class ProcessingReader(ModelText model, CellWriter cells, List<Column> columns)
{
    private static readonly string[] Needed =
    [
        "entity",
        "location",
        "operation",
        "block",
        "output",
        "destination",
        "rule",
        "logic",
    ];
    private Record? process;
    private Record? block;
    private Record? route;

    public void Read(IEnumerable<ListingLine> lines)
    {
        if (Array.Find(Needed, target => !columns.Exists(column => column.Target == target)) is { } missing)
        {
            cells.Omit(
                columns[0].Heading,
                $"these processes have no column for the {missing}, so they are left out",
                columns[0].Heading.To(lines.Select(line => line.Span).LastOrDefault(columns[0].Heading))
            );
            return;
        }

        foreach (var line in lines)
        {
            ReadLine(line);
            foreach (var open in new[] { process, block, route }.OfType<Record>().Where(_ => !line.IsBlank))
            {
                open.Extent = open.Extent with { End = line.Span.End };
            }
        }
    }

    private int StartOf(string target) => columns.Find(column => column.Target == target)!.Start;

    private TextSpan Cell(ListingLine line, string target)
    {
        var index = columns.FindIndex(column => column.Target == target);
        var start = index == 0 ? line.Span.Start : line.Cut(columns[index].Start);
        return line.Trim(
            new(start, Math.Max(start, index + 1 < columns.Count ? line.Cut(columns[index + 1].Start) : line.Span.End)),
            target == "logic"
        );
    }

    private void ReadLine(ListingLine line)
    {
        var entity = Cell(line, "entity");
        var location = Cell(line, "location");
        if (entity.Length > 0)
        {
            process = model.Root.Add("process", model.File.At(entity.To(location.Length > 0 ? location : entity)));
            block = null;
            route = null;
            var isPreemption = cells.TextOf(entity).EndsWith('*');
            if (isPreemption)
            {
                cells.Put(process, "preemption", entity, "yes");
            }

            cells.Put(process, "entity", line.Trim(entity with { End = entity.End - (isPreemption ? 1 : 0) }));
            cells.Put(process, "location", location);
        }

        var operation = entity.Length > 0 || location.Length == 0 ? line.Cut(StartOf("operation")) : location.Start;
        var routing = process is null ? null : RoutingStart(line);
        var before = line.Trim(
            new(
                operation,
                Math.Max(operation, routing ?? (route is null ? line.Span.End : line.Cut(StartOf("logic"))))
            ),
            keepsIndentation: true
        );
        if (process is not null && route is null)
        {
            cells.Put(process, "operation", before);
        }
        else if (!line.IsBlank && (process is null || before.Length > 0))
        {
            cells.Omit(
                line.Trim(line.Span),
                "this row is neither a routing nor part of an operation, so it is left out"
            );
        }

        if (routing is not null)
        {
            ReadRouting(line, routing.Value);
        }

        if (route is not null)
        {
            cells.Put(route, "logic", Cell(line, "logic"));
        }
    }

    private int? RoutingStart(ListingLine line)
    {
        bool IsAt(TextSpan word, string target) =>
            Math.Abs(word.Start - line.OffsetOf(StartOf(target))) <= ListingLine.Slack;
        var words = line.Words(line.OffsetOf(StartOf("block")) - ListingLine.Slack);
        words.RemoveAll(word =>
            word.Start < line.OffsetOf(StartOf("block"))
            && !(line.IsSpace(word.Start - 1) && BlockNumber().IsMatch(cells.TextOf(word)))
        );
        var hasBlock =
            words is [var number, ..] && IsAt(number, "block") && BlockNumber().IsMatch(cells.TextOf(number));
        var hasRest =
            words.ElementAtOrDefault(hasBlock ? 1 : 0) is { Length: > 0 } output
            && IsAt(output, "output")
            && line.IsSpace(output.Start - 2)
            && words.Exists(word => IsAt(word, "destination"));
        return hasRest && (hasBlock || block is not null) ? words[0].Start : null;
    }

    private void ReadRouting(ListingLine line, int start)
    {
        var number = line.Trim(new(start, Math.Max(start, line.Cut(StartOf("output")))));
        if (number.Length > 0)
        {
            block = process!.Add("routing", model.File.At(number));
            if (cells.TextOf(number).EndsWith('*'))
            {
                cells.Put(block, "new_entity", number, "yes");
            }
        }

        var output = Cell(line, "output");
        var destination = Cell(line, "destination");
        var rule = Cell(line, "rule");
        route = block!.Add("route", model.File.At(output.To(rule.Length > 0 ? rule : destination)));
        cells.Put(route, "output", output);
        var (place, priority) = SplitAtComma(line, destination);
        cells.Put(route, "destination", place);
        cells.Put(route, "priority", priority);
        ReadRule(line, rule, startsBlock: number.Length > 0);
    }

    private void ReadRule(ListingLine line, TextSpan cell, bool startsBlock)
    {
        var first = line.Words(cell.Start).FirstOrDefault(word => word.End <= cell.End, cell);
        var word = cells.TextOf(first);
        var rest = line.Trim(cell with { Start = first.End });
        if (Condition().IsMatch(word))
        {
            (var condition, rest) = SplitAtComma(line, line.Trim(cell with { Start = cell.Start + 2 }));

            // The help shows the quantity with no comma before it.
            if (
                startsBlock
                && rest.Length == 0
                && TrailingQuantity().Match(cells.TextOf(condition)) is { Success: true } bare
            )
            {
                (condition, rest) = (
                    line.Trim(condition with { End = condition.Start + bare.Index }),
                    line.Trim(condition with { Start = condition.Start + bare.Index })
                );
            }

            cells.Put(route!, "rule", first, "condition");
            cells.Put(route!, "argument", condition);
        }
        else if (
            word.Length == 0
            || (word.All(char.IsLetter) && Vocabulary.Choice(word, route!.Table["rule"]) is not null)
        )
        {
            cells.Put(route!, "rule", first);
        }
        else
        {
            cells.Put(route!, "rule", first, "probability");
            cells.Put(route!, "argument", first, char.IsAsciiDigit(word[0]) ? word.Replace(',', '.') : word);
        }

        if (cells.TextOf(rest) is "" or "1")
        {
            return;
        }

        if (startsBlock)
        {
            cells.Put(block!, "quantity", rest);
        }
        else
        {
            cells.OmitCell(rest, "part of this rule");
        }
    }

    private (TextSpan Before, TextSpan After) SplitAtComma(ListingLine line, TextSpan cell)
    {
        for (var (offset, depth) = (cell.Start, 0); offset < cell.End; offset++)
        {
            var character = model.File.Text[offset];
            depth +=
                character is '(' or '[' ? 1
                : character is ')' or ']' ? -1
                : 0;
            if (character == ',' && depth == 0)
            {
                return (line.Trim(cell with { End = offset }), line.Trim(cell with { Start = offset + 1 }));
            }
        }

        return (cell, TextSpan.At(cell.End));
    }

    [GeneratedRegex(@"^\d+\*?$")]
    private static partial Regex BlockNumber();

    [GeneratedRegex(@"^if($|\W)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Condition();

    [GeneratedRegex(@"(?<=[\w)\]])(?<!\b(?i:mod|and|or|not))\s+\d+$")]
    private static partial Regex TrailingQuantity();
}
