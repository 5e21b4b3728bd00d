using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

internal sealed class PastedCharacterRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "pasted-character",
        Severity.Warning,
        "No-break spaces, invisible characters or curly quotes in code."
    )
    {
        Why =
            "Web pages and word processors put them in, and QUEST expects plain ASCII. Each kind is reported "
            + "once in a file.",
        Example = RuleExamples.Procedure("", "write( \u2018hello\u2019 )"),
        Remedy = "The quick fix, or `check --fix`, replaces them all.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model
            .Files.Where(file => !System.Text.Ascii.IsValid(file.Text))
            .Select(SyntaxTree.Of)
            .SelectMany(tree => Check(tree.File, tree.Lexed));

    public static IEnumerable<Diagnostic> Check(SourceFile file, LexedText lexed) =>
        PastedText.Findings(
            Rule,
            file,
            lexed.OddSpaces,
            lexed.Tokens.Where(token => token.Kind == TokenKind.String).Select(token => token.Span)
        );
}
