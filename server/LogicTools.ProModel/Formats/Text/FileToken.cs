using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>A token of a <c>.promodel</c> file in its place, so that the grammar can see what is around it.</summary>
internal sealed class FileToken(FileTokens input, int index, Token token)
{
    public FileTokens Input => input;

    public int Index => index;

    public Token Token => token;

    public string Text => token.Text;

    public TextSpan Span => token.Location.Span;

    public FileToken Previous => input[index - 1];

    public FileToken Following => input[index + 1];

    public bool IsWord => token.Kind == TokenKind.Word;

    public bool IsEnd => token.Kind == TokenKind.End;

    public bool StartsLine => token.StartsLine;

    public int BraceStep =>
        token.Text switch
        {
            "{" => 1,
            "}" => -1,
            _ => 0,
        };

    /// <summary>Whatever is open ends here. With a brace missing, so it does where a table starts.</summary>
    public bool EndsAllBlocks => IsEnd || (input.LacksBrace && StartsTable);

    private bool StartsTable =>
        StartsLine
        && token.Location.Start.Column == 0
        && Tables.Root.Child(Text) is not null
        && !Following.StartsLine
        && (Following.IsWord || Following.Is("{"));

    public bool Is(string word) => token.Is(word);
}
