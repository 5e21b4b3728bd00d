using System.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Logic.Syntax;

namespace LogicTools.ProModel.Models;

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
            .Where(part =>
                record[part.Field.Name] is { } value
                && !IsBlock(part.Field, value)
                && !value.Text.AsSpan().ContainsAny(part.Field.Kind == SlotKind.MacroText ? "{}" : "")
            )
            .ToList();
        var rest = table.Fields.Except(inHead.Select(part => part.Field)).Where(field => record[field.Name] is not null).ToList();
        var children = record.Children.Where(child => child.Table.Name != "parameter").SelectMany(linesOfChild);
        List<string> body =
            rest is [var only] && only.Name == table.BodyField
                ? LogicLines(record[only.Name]!.Text)
                : [.. rest.OrderBy(field => field.Kind == SlotKind.Logic).SelectMany(field => Property(record, field)), .. children];
        var head = string.Concat(
                inHead.Select(part => HeadPart(record, part.Before, part.Field)).Prepend(table.HasNoKeyword ? "" : table.Name)
            )
            .Trim();
        return [.. record.Remarks.Select(remark => $"// {remark}".TrimEnd()), .. body.Count == 0 ? [head] : Block(head, body)];
    }

    public static string Quote(string text) => $"\"{text.ReplaceLineEndings(" ").Replace("\"", "\"\"")}\"";

    // A comment at the end of a one-line macro would swallow what follows its name there.
    private static bool IsBlock(Field field, FieldValue value) =>
        field.Kind == SlotKind.Logic
        || (
            field.Kind == SlotKind.MacroText && (value.Text.Trim().AsSpan().ContainsAny('\r', '\n') || Lexer.Lex(value).Comments.Count > 0)
        );

    private static string HeadPart(Record record, string before, Field field)
    {
        var value = OneLine(record, field);
        var parameters =
            field.Kind == SlotKind.Name && record.Table.Child("parameter") is not null
                ? $"({string.Join(", ", record.All("parameter").Select(parameter => $"{parameter.Name}: {parameter.Word("type")}"))})"
                : "";
        return before switch
        {
            "[" => $"[{value}]",
            ":" or "," => $"{before} {value}",
            "" => $" {value}{parameters}",
            _ => $" {before} {value}",
        };
    }

    private static IEnumerable<string> Property(Record record, Field field) =>
        IsBlock(field, record[field.Name]!) || field.Kind == SlotKind.MacroText
            ? Block(field.Name, LogicLines(record[field.Name]!.Text))
            : [$"{field.Name}: {OneLine(record, field)}"];

    private static string OneLine(Record record, Field field) =>
        field.Kind == SlotKind.Text
        && record.Text(field.Name)! is var text
        && (
            field.Name is "title" or "notes"
            || !text.All(character => char.IsLetterOrDigit(character) || character is '_' or '-' or ':' or ',' or ' ')
        )
            ? Quote(text)
            : string.Join(
                ' ',
                record[field.Name]!.Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            );

    private static IEnumerable<string> Block(string head, List<string> lines) =>
        [$"{head} {{", .. lines.Select(line => line.Length == 0 ? line : Indent + line), "}"];

    /// <summary>Without blank lines at the ends, and without the indentation that all its lines share.</summary>
    public static List<string> LogicLines(string logic)
    {
        var lines = logic
            .TrimEnd()
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Select(line => line.TrimEnd())
            .SkipWhile(line => line.Length == 0)
            .ToList();
        var margin = lines.Where(line => line.Length > 0).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return lines.ConvertAll(line => line[Math.Min(margin, line.Length)..]);
    }
}
