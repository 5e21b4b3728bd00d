using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class PastedCharacterRule : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model
            .Files.Where(file => !System.Text.Ascii.IsValid(file.Text))
            .Select(SyntaxTree.Of)
            .SelectMany(tree => Check(tree.File, tree.Lexed));

    public static IEnumerable<Diagnostic> Check(SourceFile file, LexedText lexed) =>
        PastedText.Findings(
            SclRules.PastedCharacter,
            file,
            lexed.OddSpaces,
            lexed.Tokens.Where(token => token.Kind == TokenKind.String).Select(token => token.Span)
        );
}
