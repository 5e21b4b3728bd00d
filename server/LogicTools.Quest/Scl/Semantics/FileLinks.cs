using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class FileLinks
{
    /// <summary>
    /// Includes, compiled files, and any string that names a file beside this one or in a library's DATA folder.
    /// </summary>
    public static IEnumerable<(TextSpan Span, string Path)> Of(
        IDocument document,
        SclProject project,
        SourceFile file,
        LexedText lexed
    )
    {
        var bound = document
            .Occurrences.Where(use => use.Symbol is IncludedFileSymbol)
            .Select(use => (use.Location.Span, use.Symbol.Definition!.Value.File.Path))
            .ToList();
        string?[] folders = [file.Folder, .. project.LibraryFolders("DATA"), project.Workspace.Root];
        return bound.Concat(
            from token in lexed.Tokens
            where token.Kind == TokenKind.String && !bound.Exists(link => link.Span.Touches(token.Span))
            let path = project.Workspace.FindFile(folders, token.Content)
            where path is not null
            select (token.Span, path)
        );
    }
}
