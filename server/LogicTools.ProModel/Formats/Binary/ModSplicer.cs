using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Saves edited text into the file that it came from. Only the bytes of the fields that changed are replaced. The
/// result is then read back and compared with the text, which finds every edit that has no place in the file.
/// </summary>
internal sealed class ModSplicer(byte[] file, StoredModel stored)
{
    /// <exception cref="InvalidDataException">The file cannot hold one of the edits.</exception>
    public byte[] Save(string text)
    {
        var storedText = stored.ToText();
        if (text.Replace("\r\n", "\n") == storedText)
        {
            return file;
        }

        if (stored.WhyReadOnly is { } why)
        {
            throw new InvalidDataException(why);
        }

        var before = Parse(storedText);
        var after = Parse(text);
        RequireNoNewComments(before, after);
        var rows = new MatchedRow(stored.Root, before.Root, after.Root).Descendants();
        var saved = Apply([.. rows.SelectMany(SplicesFor)]);
        RequireSame(ReadBack(saved), after.Root);
        return saved;
    }

    private static ModelText Parse(string text)
    {
        var model = ModelReader.Read(new("model", text) { BinaryFormat = ModFormat.Instance });
        if (model.Diagnostics.Find(finding => finding.Severity == Severity.Error) is { } mistake)
        {
            throw MatchedRow.Refusal(mistake.Location, mistake.Message);
        }

        return model;
    }

    private static Record ReadBack(byte[] saved)
    {
        try
        {
            var model = ModReader.Read(saved);
            if (model.WhyReadOnly is { } why)
            {
                throw new InvalidDataException($"with that edit, {why}");
            }

            return Parse(model.ToText()).Root;
        }
        catch (DerailedException error)
        {
            throw new InvalidDataException($"the file would no longer be readable: {error.Message}");
        }
    }

    private static void RequireNoNewComments(ModelText before, ModelText after)
    {
        var known = CommentsOutsideLogic(before).Select(comment => comment.Text.TrimEnd()).ToList();
        foreach (var comment in CommentsOutsideLogic(after))
        {
            if (!known.Remove(comment.Text.TrimEnd()))
            {
                throw MatchedRow.Refusal(
                    comment,
                    "a .mod file has no place for this comment; move it into logic or notes"
                );
            }
        }
    }

    private static IEnumerable<SourceLocation> CommentsOutsideLogic(ModelText model)
    {
        var values = model
            .Root.Descendants.SelectMany(record => record.Values.Values)
            .Select(value => value.Location.Span)
            .ToList();
        return model
            .Comments.Where(comment =>
                !values.Exists(value => value.Start <= comment.Start && comment.End <= value.End)
            )
            .Select(model.File.At);
    }

    private static void RequireValidName(Record row, Field field)
    {
        if (field.Name != "name" || field.Kind is not (ParameterKind.Name or ParameterKind.Node))
        {
            return;
        }

        if (!Lexer.IsName(row.Name) || row.Name.Length > Words.LongestName || Words.Reserved.Contains(row.Name))
        {
            throw new InvalidDataException($"{Wording.Quote(row.Name)} is no name that ProModel takes");
        }
    }

    /// <summary>A field that cannot be edited, without what makes no difference to it.</summary>
    private static string Plain(Record record, Field field) =>
        field.Kind switch
        {
            ParameterKind.Choice => record.Word(field.Name),
            ParameterKind.Text => record.Text(field.Name) ?? "",
            _ => string.Concat(Row.Spelled(record, field.Name).Where(letter => !char.IsWhiteSpace(letter)))
                .ToUpperInvariant(),
        };

    private List<Splice> SplicesFor(MatchedRow row)
    {
        List<Splice> splices = [];
        foreach (var field in row.Stored.Table.Fields)
        {
            try
            {
                var sites = stored.SitesOf(row.Stored, field.Name);
                var changes = sites.Select(site => site.SpliceFor(row.Before, row.After)).OfType<Splice>().ToList();
                if (changes.Count > 0)
                {
                    RequireValidName(row.After, field);
                    splices.AddRange(changes);
                }
            }
            catch (InvalidDataException error)
            {
                throw row.Refusal(field, $"cannot be saved: {error.Message}");
            }
        }

        return splices;
    }

    private byte[] Apply(List<Splice> splices)
    {
        using var saved = new MemoryStream();
        var copied = 0;
        foreach (var splice in splices.OrderBy(splice => splice.Start))
        {
            saved.Write(file.AsSpan(copied..splice.Start));
            saved.Write(splice.Bytes);
            copied = splice.End;
        }

        saved.Write(file.AsSpan(copied));
        return saved.ToArray();
    }

    private void RequireSame(Record readBack, Record after)
    {
        foreach (var row in new MatchedRow(stored.Root, readBack, after).Descendants())
        {
            if (row.Stored.Table.Fields.FirstOrDefault(field => !IsSame(row, field)) is { } field)
            {
                var rename = field.NamesSomething ? "rename a thing wherever it stands, or " : "";
                throw row.Refusal(field, $"cannot be changed in a .mod file; {rename}{MatchedRow.UseProModel}");
            }
        }
    }

    private bool IsSame(MatchedRow row, Field field) =>
        stored.SitesOf(row.Stored, field.Name) is [var site, ..]
            ? site.MeaningIn(row.Before) == site.MeaningIn(row.After)
            : Plain(row.Before, field) == Plain(row.After, field);
}
