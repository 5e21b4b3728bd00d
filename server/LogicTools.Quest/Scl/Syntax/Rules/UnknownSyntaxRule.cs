using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The parser and the binder word what they cannot read. What they can read is searched here.</summary>
internal static class UnknownSyntaxRule
{
    public static readonly Rule Rule = new(
        "unknown-syntax",
        Severity.Warning,
        "A form, operator, directive or section that LogicTools does not know."
    )
    {
        Why = "QUEST may accept it, but no published code uses it.",
        Example = RuleExamples.Procedure("", "write( 1 != 2 )"),
        Remedy = "Use the known form, or suppress the finding if QUEST compiles it.",
    };

    /// <summary>Operators and keywords that we read as SCL's own, although they come from other languages.</summary>
    public static IEnumerable<Diagnostic> ForeignSpellings(SyntaxTree tree)
    {
        var tokens = tree.Lexed.Tokens;
        for (var index = 0; index < tokens.Length; index++)
        {
            var token = tokens[index];
            var (span, known) = token.Kind switch
            {
                TokenKind.Unequal when token.Text != "<>" => (token.Span, "<>"),
                TokenKind.DoubleAmpersand => (token.Span, "and"),
                TokenKind.DoubleBar => (token.Span, "or"),
                TokenKind.Word when token.Keyword == Keyword.Else && tokens[index + 1].Keyword == Keyword.If => (
                    token.Span.To(tokens[index + 1].Span),
                    "elseif"
                ),
                _ => (default, null),
            };
            if (known is not null)
            {
                var isJoined =
                    token.Text is "&&" or "||"
                    && (token.FullStart == span.Start || tokens[index + 1].Span.Start == span.End);
                var fix = Fix.Unsafe($"Change to '{known}'", new TextEdit(span, isJoined ? $" {known} " : known));
                yield return Rule.At(
                    tree.File.At(span),
                    $"{Wording.Quote(tree.File.TextOf(span))} may not be SCL; it is read as '{known}'",
                    fix
                );
            }
        }
    }
}
