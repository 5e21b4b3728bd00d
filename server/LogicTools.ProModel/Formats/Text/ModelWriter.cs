using System.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>Writes records as <c>.promodel</c> text. Lines end in a line feed.</summary>
public static class ModelWriter
{
    private const string Indent = "  ";

    public static string Write(IEnumerable<Record> records)
    {
        var text = new StringBuilder();
        (Table? Table, bool IsShort) last = default;
        foreach (var record in records)
        {
            var lines = Lines(record).ToList();
            text.Append(text.Length == 0 || (last == (record.Table, true) && lines.Count == 1) ? "" : "\n")
                .AppendJoin('\n', lines)
                .Append('\n');
            last = (record.Table, lines.Count == 1);
        }

        return text.ToString();
    }

    public static IEnumerable<string> Lines(Record record) => Lines(record, Lines);

    public static IEnumerable<string> Lines(Record record, Func<Record, IEnumerable<string>> linesOfChild)
    {
        var table = record.Table;
        var inHead = table
            .Head.TakeWhile(part => !part.Field.IsRequired || record[part.Field.Name] is not null)
            .Where(part => record[part.Field.Name] is { } value && FitsInHead(part.Field, value))
            .ToList();
        var rest = table
            .Fields.Except(inHead.Select(part => part.Field))
            .Where(field => record[field.Name] is not null)
            .ToList();
        var children = record.Children.Where(child => child.Table.Name != "parameter").SelectMany(linesOfChild);
        List<string> body =
            rest is [var only] && only.Name == table.BodyField
                ? LinesOf(record[only.Name]!)
                :
                [
                    .. rest.OrderBy(field => field.Kind == ParameterKind.Logic)
                        .SelectMany(field => Property(record, field)),
                    .. children,
                ];
        var head = string.Concat(
                inHead
                    .Select(part => HeadPart(record, part.Before, part.Field))
                    .Prepend(table.HasNoKeyword ? "" : table.Name)
            )
            .Trim();
        return
        [
            .. record.Remarks.Select(remark => $"// {remark}".TrimEnd()),
            .. body.Count == 0 ? [head] : Block(head, body),
        ];
    }

    /// <summary>For a text field. Each line gets quotes of its own.</summary>
    public static string QuoteLines(string text) =>
        string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(Quote));

    public static string Quote(string text) => $"\"{text.ReplaceLineEndings(" ").Replace("\"", "\"\"")}\"";

    private static bool FitsInHead(Field field, FieldValue value)
    {
        // A comment would swallow what follows it on the line.
        var hasComment = value.Text.AsSpan().ContainsAny('#', '/') && Lexer.Lex(value).Comments.Count > 0;
        return field.Kind switch
        {
            ParameterKind.Logic => false,
            ParameterKind.Text => true,
            ParameterKind.MacroText => !hasComment && !value.Text.AsSpan().ContainsAny('{', '}') && IsOneLine(value),
            _ => !hasComment,
        };
    }

    private static bool IsOneLine(FieldValue value) => LinesOf(value) is [var only] && !only.Contains('\n');

    private static string HeadPart(Record record, string before, Field field)
    {
        var value = OneLine(record, field);
        var hasParameters = field.Kind == ParameterKind.Name && record.Table.Child("parameter") is not null;
        var declared = record.All("parameter").Select(parameter => $"{parameter.Name}: {parameter.Word("type")}");
        var parameters = hasParameters ? $"({string.Join(", ", declared)})" : "";
        return before switch
        {
            "[" => $"[{value}]",
            ":" or "," => $"{before} {value}",
            "" => $" {value}{parameters}",
            _ => $" {before} {value}",
        };
    }

    private static IEnumerable<string> Property(Record record, Field field)
    {
        if (field.Kind is ParameterKind.Logic or ParameterKind.MacroText)
        {
            return Block(field.Name, LinesOf(record[field.Name]!));
        }

        if (field.Kind == ParameterKind.Text && record.Text(field.Name)!.Split('\n') is { Length: > 1 } lines)
        {
            return Block(field.Name, [.. lines.Select(Quote)]);
        }

        return [$"{field.Name}: {OneLine(record, field)}"];
    }

    private static string OneLine(Record record, Field field) =>
        field.Kind == ParameterKind.Text
        && record.Text(field.Name)! is var text
        && (
            field.Name is "title" or "notes"
            || !text.All(character => char.IsLetterOrDigit(character) || character is '_' or '-' or ':' or ',' or ' ')
        )
            ? Quote(text)
            : string.Join(
                ' ',
                record[field.Name]!.Text.Split(
                    ['\r', '\n'],
                    StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                )
            );

    private static IEnumerable<string> Block(string head, List<string> lines) =>
        [$"{head} {{", .. lines.Select(line => line.Length == 0 ? line : Indent + line), "}"];

    private static List<string> LinesOf(FieldValue logic) =>
        logic.IsStoredLogic ? LogicLines.Unindented(LogicLines.Split(logic.Text)) : LogicLines.Of(logic.Text);
}
