using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Automation;
using Record = LogicTools.ProModel.Records.Record;

namespace LogicTools.ProModel.Automation;

/// <param name="Item">
/// In a table that is a list in one field, its place there. In a scenario's, the place of the macro.
/// </param>
internal readonly record struct Row(Record Record, int Item = 0);

/// <param name="Write">Null when it is read-only.</param>
internal sealed record Column(Type Type, Func<Row, object> Read, Action<Row, object>? Write)
{
    public static Column Of<T>(Func<Row, T> read, Action<Row, T>? write = null)
        where T : notnull =>
        new(typeof(T), row => read(row), write is null ? null : (row, value) => write(row, (T)value));

    public static Column Of(Field field) =>
        field.Choices.Count > 0
            ? Of(
                row => field.Choices.FirstOrDefault(choice => choice.Word == row.Record.Word(field.Name)).Code,
                (row, code) => Put(row.Record, field.Name, WordFor(field, code))
            )
            : Of(
                row => TextOf(row.Record, field),
                (row, text) =>
                    Put(
                        row.Record,
                        field.Name,
                        field.Kind == ParameterKind.Text && text != "" ? ModelWriter.Quote(text) : text
                    )
            );

    public static void Put(Record record, string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            record.Values.Remove(field);
        }
        else
        {
            record.Values[field] = FieldValue.Of(text);
        }
    }

    public static string TextOf(Record record, Field field) =>
        field.Kind == ParameterKind.Text
            ? record.Text(field.Name) ?? ""
            : string.Join('\n', LogicLines.Of(record[field.Name]?.Text ?? ""));

    private static string WordFor(Field field, int code)
    {
        if (field.Choices.FirstOrDefault(choice => choice.Code == code).Word is { } word)
        {
            return word;
        }

        var choices = field.Choices.DistinctBy(choice => choice.Code).OrderBy(choice => choice.Code);
        var known = Wording.OneOf(choices.Select(choice => $"{choice.Code} ({choice.Word})"));
        throw new AutomationException(ResultCode.ValueNotApplicable, $"'{field.Name}' is {known}, not {code}");
    }
}

/// <summary>One of the manual's tables, as a view of our records.</summary>
/// <param name="Parent">0 at the top, where the rows are those of the root.</param>
internal sealed record View(int Parent, Func<Record, List<Row>> Rows, Dictionary<int, Column> Columns)
{
    /// <summary>Adds a row to a parent, before another or else at the end. Null when the rows are fixed.</summary>
    public Action<Record, Row?>? Add { get; init; }

    public Action<Record, Row>? Remove { get; init; }

    public Func<Row, string>? Name { get; init; }
}
