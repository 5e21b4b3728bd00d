using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>A model whose last edit was inside one block of logic.</summary>
/// <param name="Model">Its places are in several versions of the file; its revision says where they are now.</param>
/// <param name="Edited">That block, whose places are in the latest version.</param>
internal sealed record Draft(BoundModel Model, BoundField Edited)
{
    /// <summary>What a fresh check finds. Null when only a fresh check can tell.</summary>
    public List<Diagnostic>? FindProblems()
    {
        // The limit on macros counts what earlier versions have expanded too.
        bool MayBeStale(Diagnostic finding) =>
            finding.Rule == CommonRules.LimitExceeded || (Model.Revision.HasMovedLines && NamesUnknownLine(finding));

        var findings = ModelChecks.Check(Model);
        return findings.Exists(MayBeStale) ? null : findings;
    }

    // The revision can renumber only a line whose place the finding holds.
    private static bool NamesUnknownLine(Diagnostic finding) =>
        finding.Message.AsSpan().Count("line ") > (finding.Mentions is null ? 0 : 1);
}

/// <summary>
/// Follows the model that is being edited. While the edits stay inside blocks of logic, only those blocks are parsed
/// and bound again, and the tables, the names and all other logic are reused.
/// </summary>
internal sealed class Recheck
{
    /// <summary>Each keeps a version of the whole text in memory.</summary>
    private const int MostRewrites = 16;

    // Versions may be analysed in any order, and at once: any other one serves as the base.
    private volatile BoundModel? last;

    /// <summary>Takes a model that has been read whole as the base of the edits to come.</summary>
    public void StartFrom(BoundModel model) => last = model.Text.IsWellFormed ? model : null;

    /// <summary>Null when the file must be read whole.</summary>
    public Draft? DraftOf(SourceFile file)
    {
        if (last is not { Revision.Rewrites.Count: < MostRewrites } model || ListingReader.HasBanner(file))
        {
            return null;
        }

        var previous = model.Revision.File;
        if (file.BinaryFormat != previous.BinaryFormat || file.Text == previous.Text)
        {
            return null;
        }

        var changed = ChangedPart(previous.Text, file.Text);
        if (LogicAround(model, changed) is not { Record: { } record } edited)
        {
            return null;
        }

        var span = model.Revision.Now(edited.Value.Location).Span;
        var before = new FieldValue(previous, span);
        var after = new FieldValue(file, span with { End = span.End + file.Text.Length - previous.Text.Length });

        // A comment on the first line describes the record, whose symbol is reused.
        var isSeparate =
            FirstLineOf(before) == FirstLineOf(after)
            && SeparateLogic.IsSeparate(before, record.Table)
            && SeparateLogic.IsSeparate(after, record.Table);
        if (!isSeparate)
        {
            return null;
        }

        var revised = model.With(edited, after);
        last = revised;
        return new(revised, revised.FieldOf(record, edited.Parameter.Name)!);
    }

    /// <summary>The part of the old text that is between what the two texts start and end with.</summary>
    private static TextSpan ChangedPart(string old, string text)
    {
        var start = old.AsSpan().CommonPrefixLength(text);
        var longestTail = Math.Min(old.Length, text.Length) - start;
        var tail = 0;
        while (tail < longestTail && old[^(tail + 1)] == text[^(tail + 1)])
        {
            tail++;
        }

        return new(start, old.Length - tail);
    }

    private static BoundField? LogicAround(BoundModel model, TextSpan changed)
    {
        var text = model.Revision.File.Text;
        foreach (var field in model.Fields.Where(field => field.Parameter.Kind == ParameterKind.Logic))
        {
            var span = model.Revision.Now(field.Value.Location).Span;
            if (span.Start <= changed.Start && changed.End <= span.End)
            {
                return text[span.Start - 1] == '{' ? field : null;
            }
        }

        return null;
    }

    private static string FirstLineOf(FieldValue logic) =>
        logic.File.TextOf(logic.File.LineSpan(logic.Location.Start.Line));
}
