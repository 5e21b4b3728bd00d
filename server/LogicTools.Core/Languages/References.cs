using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>Where a name is used, and who calls whom, in all of a project's files and languages.</summary>
public static class References
{
    /// <summary>
    /// A ProModel listing shortens longer names, so the search for files uses only this much of a name.
    /// </summary>
    private const int SurelyWritten = 30;

    public static IEnumerable<SourceFile> FilesOf(WorkspaceSnapshot snapshot, IEnumerable<Project> projects) =>
        projects
            .Distinct()
            .SelectMany(project => project.Files)
            .Select(snapshot.GetFile)
            .OfType<SourceFile>()
            .Concat(snapshot.OpenFiles)
            .DistinctBy(file => snapshot.RealPath(file.Path), Paths.Comparer);

    /// <param name="asker">The file in which it was asked for. What is built in is looked for there alone.</param>
    public static List<Occurrence> To(
        ISymbol symbol,
        WorkspaceSnapshot snapshot,
        SourceFile asker,
        CancellationToken cancellation = default
    )
    {
        var word = symbol.Name[..Math.Min(symbol.Name.Length, SurelyWritten)];
        var files = symbol.Definition is not { File: var home }
            ? [asker]
            : FilesOf(snapshot, [snapshot.ProjectOf(asker), snapshot.ProjectOf(home)])
                .Where(file => file.Text.Contains(word, StringComparison.OrdinalIgnoreCase))
                .Union([asker, home]);
        return [.. files.SelectMany(file => In(Analyze(snapshot, file, cancellation), symbol))];
    }

    public static IEnumerable<Occurrence> In(IDocument? document, ISymbol symbol) =>
        document
            ?.Occurrences.Where(each =>
                symbol.Definition is null ? each.Symbol == symbol : each.Symbol.Definition == symbol.Definition
            )
            .OrderBy(each => each.Location.Span.Start)
            .AsEnumerable() ?? [];

    /// <summary>Each use, with the item of the outline that holds it; null stands for the file as a whole.</summary>
    public static IEnumerable<IGrouping<(SourceFile File, OutlineItem? Item), SourceLocation>> Callers(
        ISymbol callee,
        WorkspaceSnapshot snapshot,
        SourceFile asker,
        CancellationToken cancellation = default
    ) =>
        from inFile in To(callee, snapshot, asker, cancellation)
            .Where(use => !use.IsDeclaration)
            .GroupBy(use => use.Location.File)
        let outline = snapshot.Analyze(inFile.Key)!.Outline()
        from use in inFile
        group use.Location by (inFile.Key, outline.FirstOrDefault(item => item.Span.Touches(use.Location.Span.Start)));

    public static IEnumerable<IGrouping<SourceLocation, Occurrence>> Callees(IDocument document, TextSpan caller) =>
        document
            .Occurrences.Where(use =>
                use is { IsDeclaration: false, Symbol: { Kind: SymbolKind.Function, Definition: not null } }
                && caller.Touches(use.Location.Span.Start)
            )
            .GroupBy(use => use.Symbol.Definition!.Value);

    /// <summary>
    /// What the files declare at their top level, whose names have the query's letters in order. The closest come
    /// first.
    /// </summary>
    public static IEnumerable<(SourceFile File, OutlineItem Item)> Search(
        WorkspaceSnapshot snapshot,
        string query,
        CancellationToken cancellation = default
    )
    {
        bool Matches(string name) =>
            query.Aggregate(
                0,
                (from, letter) =>
                    from < 0 ? from
                    : name.IndexOf(letter.ToString(), from, StringComparison.OrdinalIgnoreCase) is var at and >= 0
                        ? at + 1
                    : -1
            ) >= 0;
        return from file in FilesOf(
                snapshot,
                snapshot.Folders.Select(snapshot.ProjectIn).Concat(snapshot.OpenFiles.Select(snapshot.ProjectOf))
            )
               from item in Analyze(snapshot, file, cancellation)?.Outline() ?? []
               where Matches(item.Name)
               orderby !item.Name.Contains(query, StringComparison.OrdinalIgnoreCase), item.Name.Length
               select (file, item);
    }

    // A search stops between files. The analysis of one is shared with other requests, so it is never cut short.
    private static IDocument? Analyze(WorkspaceSnapshot snapshot, SourceFile file, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return snapshot.Analyze(file);
    }
}
