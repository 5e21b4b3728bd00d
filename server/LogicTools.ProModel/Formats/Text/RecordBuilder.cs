using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>Makes records of a file's entries, and reports what is wrong with them.</summary>
internal sealed class RecordBuilder(SourceFile file, LexedText lexed)
{
    private readonly ModelText model = new(file);

    /// <summary>Of all that is left open at one token, only the innermost block or comment is reported.</summary>
    private int reportedUnclosedAt = lexed.UnclosedComment is null ? -1 : lexed.Tokens.Count - 1;

    public ModelText Build(Entry[] entries)
    {
        model.Comments.AddRange(lexed.Comments);
        model.Diagnostics.AddRange(lexed.Findings(file));
        AddEntries(model.Root, entries);
        return model;
    }

    private void AddEntries(Record owner, Entry[] entries)
    {
        foreach (var entry in entries)
        {
            switch (entry)
            {
                case PropertyEntry property:
                    AddProperty(owner, property);
                    break;
                case RecordEntry record:
                    if (!record.Table.HasNoKeyword)
                    {
                        model.Keywords.Add(new(record.First.Location, record.Table));
                    }

                    AddRecord(owner, record);
                    break;
                case UnknownEntry unknown:
                    AddUnknown(owner, unknown);
                    break;
            }
        }
    }

    private void AddProperty(Record record, PropertyEntry property)
    {
        var field = property.Field;
        var at = property.Name.Location;
        model.Keywords.Add(new(at, field));
        var value = property.Block is { } block ? new(file, Close(block)) : property.Value;
        if (value is null)
        {
            Report(at, $"'{field.Name}' has no value");
            record.IsBroken = true;
        }
        else if (!record.Values.TryAdd(field.Name, value))
        {
            ReportDuplicate(
                at,
                $"'{field.Name}' is already set, on line {record.Values[field.Name].Location.LineNumber}"
            );
        }
    }

    private void AddRecord(Record owner, RecordEntry entry)
    {
        var table = entry.Table;
        var at = entry.First.Location;
        if (table.IsSingle && owner.Single(table.Name) is { } earlier)
        {
            ReportDuplicate(at, $"there is already a '{table.Name}', on line {earlier.Head.LineNumber}");
        }

        var record = owner.Add(table.Name, at);
        foreach (var item in entry.Head)
        {
            AddToHead(record, item);
        }

        if (entry.Surplus is { } rest)
        {
            Break(record, rest.Location, $"expected '{table.Signature}', but found {Wording.Quote(rest.Text)} here");
        }

        record.Head = file.At(new(at.Span.Start, entry.HeadEnd.Location.Span.End));
        record.Extent = record.Head.Span;
        if (entry.Body is { } body)
        {
            AddBody(record, body);
        }

        if (table.Name == "route")
        {
            RuleSpelling.Separate(record);
        }
    }

    private void AddToHead(Record record, HeadItem item)
    {
        switch (item)
        {
            case HeadValue(var field, var value):
                record.Values[field.Name] = value;
                break;
            case HeadParameter(var name, var type):
                var parameter = record.Add("parameter", name.Location);
                parameter.Values["name"] = new(file, name.Location.Span);
                if (type is not null)
                {
                    parameter.Values["type"] = new(file, type.Location.Span);
                }

                break;
            case HeadMistake(var at, var message):
                Break(record, at.Location, message);
                break;
        }
    }

    private void AddBody(Record record, Braces body)
    {
        if (body.Entries is null)
        {
            record.Values[record.Table.BodyField!] = new(file, Close(body));
        }
        else
        {
            AddEntries(record, body.Entries);
            Close(body);
            record.IsBroken |= reportedUnclosedAt == body.After.Index;
        }

        record.Body = body.Inside;
        record.Extent = record.Head.Span with { End = body.After.Previous.Span.End };
    }

    private void AddUnknown(Record owner, UnknownEntry entry)
    {
        var at = entry.First.Location;

        // At the top of the file, it is mostly the rest of a record that a brace too many has closed.
        var above = owner.Parent is null ? owner.Children.LastOrDefault() : null;
        var isSameMistake = above is { IsBroken: true } && entry.Meant is null;
        if (!isSameMistake)
        {
            Report(at, Describe(owner, entry), Fix.Respell(entry.Meant, at.Span));
        }

        (above ?? owner).IsBroken = true;
        if (entry.Intended is { } intended)
        {
            AddRecord(owner, intended);
        }
        else if (entry.Skipped is { } skipped)
        {
            Close(skipped);
        }
    }

    private static string Describe(Record owner, UnknownEntry entry)
    {
        var table = owner.Table;
        var word = entry.First.Text;
        if (word == "}")
        {
            return "this '}' closes nothing";
        }

        if (table.Find(word) is { } field)
        {
            return $"write this as '{(field.Kind == ParameterKind.Logic ? field.Signature : $"{field.Name}: value")}'";
        }

        if (table.Child(word) is { } child)
        {
            return $"write this as '{child.Signature} {{ }}'";
        }

        var lack = owner.Parent is null ? "a model has no table" : $"'{table.Name}' has no property";
        var advice = entry.Meant is null
            ? $"; it has {Wording.OneOf(TableGrammar.WordsOf(table))}"
            : Spelling.Hint(entry.Meant);
        return $"{lack} {Wording.Quote(word)}{advice}";
    }

    /// <summary>Reports a block that is not closed, and gives what is inside it.</summary>
    private TextSpan Close(Braces block)
    {
        if (!block.IsClosed && reportedUnclosedAt != block.Stop.Index)
        {
            Report(block.Open.Location, "this '{' has no '}'");
            reportedUnclosedAt = block.Stop.Index;
        }

        return block.Inside;
    }

    /// <summary>Only the first mistake in a record's head is reported.</summary>
    private void Break(Record record, SourceLocation at, string message)
    {
        if (!record.IsBroken)
        {
            Report(at, message);
        }

        record.IsBroken = true;
    }

    private void Report(SourceLocation at, string message, Fix? fix = null) =>
        model.Diagnostics.Add(SyntaxErrorRule.Rule.At(at, message, fix));

    private void ReportDuplicate(SourceLocation at, string message) =>
        model.Diagnostics.Add(DuplicateDeclarationRule.Rule.At(at, message));
}
