using System.Text;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>A parsed file. Parsing never fails, and the tree holds every character.</summary>
public sealed class SyntaxTree
{
    private SyntaxTree(SourceFile file)
    {
        File = file;
        Lexed = Lexer.Lex(file.Text);
        Lines = RawLine.Split(Lexed.Tokens);
        var parser = new LineParser(file, Lines);
        Root = new(new FileParser(parser).ParseMembers(), Lexed.Tokens[^1]);

        Directives = parser.Directives;

        // The comment has swallowed the rest of the file, so what is missing there is the same mistake.
        Diagnostics = Lexed.UnclosedComment is { } comment
            ?
            [
                .. parser.Diagnostics.Where(finding => finding.Location.Span.End <= LastClosedOffset()),
                parser.Error(comment, "this comment has no closing '*/'"),
            ]
            : parser.Diagnostics;
    }

    public SourceFile File { get; }

    public LexedText Lexed { get; }

    public IReadOnlyList<RawLine> Lines { get; }

    public FileSyntax Root { get; }

    /// <summary>The lines that start with '#', wherever they stand.</summary>
    public IReadOnlyList<LineSyntax> Directives { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IEnumerable<SubroutineSyntax> Subroutines => Root.Members.OfType<SubroutineSyntax>();

    public static SyntaxTree Of(SourceFile file) => file.Derive(source => new SyntaxTree(source));

    /// <summary>Every line under a node, in order.</summary>
    public static IEnumerable<LineSyntax> LinesOf(SyntaxNode node) =>
        node is LineSyntax line ? [line] : node.Children.OfType<SyntaxNode>().SelectMany(LinesOf);

    /// <summary>The last line of code that starts at or before the offset, or -1.</summary>
    public int LineIndexAt(int offset)
    {
        var low = 0;
        var high = Lines.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (Lines[middle][0].Span.Start <= offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low - 1;
    }

    /// <summary>The source, put together again from the tree's tokens.</summary>
    public string Print()
    {
        var text = new StringBuilder();
        foreach (var token in Root.Tokens().Where(token => !token.IsMissing))
        {
            text.Append(File.Text, token.FullStart, token.Span.Start - token.FullStart).Append(token.Text);
        }

        return text.ToString();
    }

    private int LastClosedOffset() =>
        Root.Members is [.., SubroutineSyntax { End: null } or StructureSyntax { End: null }]
            ? Root.Members[^1].Span.Start
            : File.Text.Length;
}
