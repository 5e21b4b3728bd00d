using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>A rename that would be wrong. Its message says why.</summary>
public sealed class RenameException(string message) : Exception(message);

/// <summary>
/// Renames across files. It tries the rename on a copy, and refuses it unless every name still means what it meant.
/// </summary>
public static class Renamer
{
    /// <exception cref="RenameException">Nothing there can be renamed.</exception>
    public static Occurrence Target(IDocument document, int offset)
    {
        var found = document.OccurrenceAt(offset) ?? throw new RenameException("there is no name here");
        var refusal = found.Symbol switch
        {
            { Definition: null } builtin => $"{Wording.Quote(builtin.Name)} is built in",
            { Kind: SymbolKind.File } => "a file cannot be renamed from here",
            var symbol => document.RefuseRename(symbol, null),
        };
        if (refusal is not null)
        {
            throw new RenameException(refusal);
        }

        return found;
    }

    /// <exception cref="RenameException">The new name is not valid, or clashes with another.</exception>
    public static Dictionary<SourceFile, List<TextEdit>> Rename(
        WorkspaceSnapshot snapshot,
        SourceFile file,
        int offset,
        string name,
        CancellationToken cancellation = default
    )
    {
        var document = snapshot.Analyze(file)!;
        var symbol = Target(document, offset).Symbol;
        if (document.RefuseRename(symbol, name) is { } why)
        {
            throw new RenameException(why);
        }

        var uses = References.To(symbol, snapshot, file, cancellation).Select(use => use.Location).ToList();
        var edits = uses.GroupBy(use => use.File)
            .ToDictionary(
                inFile => inFile.Key,
                inFile =>
                    snapshot
                        .Analyze(inFile.Key)!
                        .FitRename([.. inFile.Select(use => new TextEdit(use.Span, name))])
                        .OrderBy(edit => edit.Span.Start)
                        .ThenBy(edit => edit.Span.End)
                        .ToList()
            );
        var changed = edits.ToDictionary(
            each => each.Key,
            each => each.Key.WithText(TextEdit.Apply(each.Key.Text, each.Value))
        );
        var after = changed.Aggregate(
            snapshot,
            (state, each) => state.WithDocument(each.Value, snapshot.LanguageOf(each.Key)?.Id)
        );
        foreach (var (before, now) in changed.OrderBy(each => each.Key != symbol.Definition!.Value.File))
        {
            cancellation.ThrowIfCancellationRequested();
            var known = snapshot.Analyze(before)!.FindProblems().CountBy(finding => finding.Rule.Code).ToDictionary();
            var added = after
                .Analyze(now)!
                .FindProblems()
                .Where(finding => finding.Severity > Severity.Info)
                .GroupBy(finding => finding.Rule.Code)
                .FirstOrDefault(kind => kind.Count() > known.GetValueOrDefault(kind.Key));
            if (added?.First() is { } finding)
            {
                throw new RenameException(
                    $"{Wording.Quote(name)} cannot be used: "
                        + $"on {finding.Location.DescribeFor(changed[file])}, {finding.Message}"
                );
            }
        }

        HashSet<SourceLocation> expected =
        [
            .. edits.SelectMany(each => Moved(each.Value, name).Select(changed[each.Key].At)),
        ];
        var first = expected.First();
        var found = after.Analyze(first.File)!.OccurrenceAt(first.Span.Start) is { } renamed
            ? References.To(renamed.Symbol, after, changed[file], cancellation)
            : [];
        expected.SymmetricExceptWith(found.Select(use => use.Location));
        if (expected.Count != 0)
        {
            throw new RenameException(
                $"{Wording.Quote(name)} cannot be used: "
                    + $"it would change the meaning of {expected.First().DescribeFor(changed[file])}"
            );
        }

        return edits;
    }

    private static IEnumerable<TextSpan> Moved(List<TextEdit> edits, string name)
    {
        var shift = 0;
        foreach (var (span, text) in edits)
        {
            if (text == name && span.Length > 0)
            {
                yield return new(span.Start + shift, span.Start + shift + name.Length);
            }

            shift += text.Length - span.Length;
        }
    }
}
