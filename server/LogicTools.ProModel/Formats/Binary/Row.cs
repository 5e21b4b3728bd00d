using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Fills one record from the file, and notes where each field that can be edited lies.</summary>
internal sealed partial class Row(StoredModel model, ByteReader bytes, Record record)
{
    public Record Record => record;

    public string Name => record.Name;

    /// <summary>What the file is to hold for a field of a record of the text.</summary>
    public static string Spelled(Record edited, string field)
    {
        var parameter = edited.Table[field];
        if (parameter.Kind == ParameterKind.Text)
        {
            return edited.Text(field)?.ReplaceLineEndings("\r\n") ?? "";
        }

        bool IsDeclared(string name) =>
            edited.Root.Children.Exists(other =>
                other.Table.Declares is not null && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            );
        return FieldSpelling.ToProModel(edited[field]?.Text.Trim() ?? "", parameter, edited, IsDeclared);
    }

    /// <summary>ProModel writes the numbers that it works out itself with the decimal sign of its computer.</summary>
    public static string WithDecimalPoint(string text) => DecimalComma().IsMatch(text) ? text.Replace(',', '.') : text;

    public static string Number(double value) => value.ToString("0.###############", CultureInfo.InvariantCulture);

    /// <summary>In the largest unit that holds it whole.</summary>
    public static string Time(TimeSpan time) =>
        time switch
        {
            { Seconds: not 0 } => $"{Number(time.TotalSeconds)} sec",
            { Minutes: not 0 } => $"{Number(time.TotalMinutes)} min",
            _ => $"{Number(time.TotalHours)} hr",
        };

    public Row Add(string table) => new(model, bytes, record.Add(table, record.Head));

    /// <summary>A value that cannot be edited. A blank one is left out.</summary>
    public void Show(string field, string? value)
    {
        if (!string.IsNullOrWhiteSpace(value))
        {
            var isText = record.Table[field].Kind == ParameterKind.Text;
            record.Values[field] = FieldValue.Of(isText ? ModelWriter.QuoteLines(value.TrimEnd()) : value.Trim());
        }
    }

    public void AddSite(string field, FieldSite site) => model.AddSite(record, field, site);

    /// <summary>An expression or a text.</summary>
    /// <param name="usual">What a missing field means in the text, and so need not be shown.</param>
    public void Text(string field, StoredText stored, string usual = "")
    {
        Show(field, stored.Value == usual ? null : stored.Value);
        var comment = record.Table[field].Kind == ParameterKind.Text ? "" : CommentAfter(stored.Value);
        string ToStored(Record edited) => Spelled(edited, field) is { Length: > 0 } text ? text + comment : usual;
        AddSite(field, new TextSite(stored, ToStored));
    }

    /// <summary>A length or a time that ProModel may have measured on the layout.</summary>
    public void Measure(string field, StoredText stored)
    {
        var shown = WithDecimalPoint(stored.Value);
        string ToStored(Record edited)
        {
            var text = Spelled(edited, field);
            var withComma = text.Replace('.', ',');
            return shown != stored.Value && DecimalComma().IsMatch(withComma) ? withComma : text;
        }

        Show(field, shown);
        AddSite(field, new TextSite(stored, ToStored));
    }

    public void Named(StoredText stored)
    {
        if (!Lexer.IsName(stored.Value))
        {
            throw bytes.Derailed(stored.Start, $"a name should stand, but there is {Wording.Quote(stored.Value)}");
        }

        Text("name", stored);
    }

    public void Logic(string field, StoredLines stored)
    {
        var text = string.Join('\n', stored.Lines);

        // In the text, such a comment would run on through the tables that follow.
        if (text.Contains("/*", StringComparison.Ordinal) && Lexer.Lex(FieldValue.Of(text)).UnclosedComment is not null)
        {
            text += "\n*/";
            record.Remarks.Add("A comment here runs to the end of its logic. Its closing mark is not in the model.");
        }

        if (!string.IsNullOrWhiteSpace(text))
        {
            record.Values[field] = FieldValue.Of(text) with { IsStoredLogic = true };
        }

        AddSite(field, new LogicSite(stored, field));
    }

    public void Notes(StoredLines stored)
    {
        Show("notes", string.Join('\n', stored.Lines));
        AddSite("notes", new NotesSite(stored));
    }

    public void Flag(string field, bool isSet) => Word(field, isSet ? "yes" : "no");

    /// <summary>The file's codes are those of the automation manual, which the tables have.</summary>
    /// <param name="unset">A further code, which means that the field has its default.</param>
    public void Choice(string field, StoredCode code, int? unset = null)
    {
        if (code.Value != unset)
        {
            Word(field, WordOf(field, code));
        }
    }

    /// <summary>As <see cref="Choice"/>, but shown even when it is the default.</summary>
    public void Type(StoredCode code) => Show("type", WordOf("type", code));

    public string WordOf(string field, StoredCode code)
    {
        var word = record.Table[field].Choices.FirstOrDefault(choice => choice.Code == code.Value).Word;
        var noun = Wording.WithArticle(record.Table.Name.Replace('_', ' '));
        return word ?? throw bytes.Unknown(code, $"'{field}' of {noun}");
    }

    // In the text, such a comment stands beside the value and is no part of it.
    private static string CommentAfter(string value)
    {
        if (!value.AsSpan().ContainsAny('#', '/'))
        {
            return "";
        }

        var tokens = Lexer.Lex(FieldValue.Of(value)).Tokens;
        return tokens is [.., var last, _] ? value[last.Location.Span.End..] : "";
    }

    private void Word(string field, string word) =>
        Show(field, word == record.Table[field].Choices[0].Word ? null : word);

    [GeneratedRegex(@"\A[0-9]+,[0-9]+\z")]
    private static partial Regex DecimalComma();
}
