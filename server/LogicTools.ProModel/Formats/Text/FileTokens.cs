using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>The tokens of one reading of a file, which has one way of finding where its blocks of logic end.</summary>
internal sealed class FileTokens
{
    private readonly List<Token> tokens;
    private readonly FileToken[] all;
    private readonly BlockEnds blockEnds;
    private bool hasUnclosedLogic;

    public FileTokens(SourceFile file, List<Token> tokens, BlockEnds blockEnds)
    {
        File = file;
        this.tokens = tokens;
        this.blockEnds = blockEnds;
        all = new FileToken[tokens.Count];
        for (var index = 0; index < all.Length; index++)
        {
            all[index] = new(this, index, tokens[index]);
        }

        LacksBrace = blockEnds == BlockEnds.Guessed && all.Sum(token => token.BraceStep) > 0;
    }

    public SourceFile File { get; }

    public ReadOnlySpan<FileToken> All => all;

    public bool LacksBrace { get; }

    /// <summary>Past either end, this gives the first token or the last.</summary>
    public FileToken this[int index] => all[Math.Clamp(index, 0, all.Length - 1)];

    /// <summary>The index of the brace that closes a block of logic, or else of where the block stops.</summary>
    /// <param name="start">The first token after the opening brace.</param>
    public int EndOfLogic(FileToken start)
    {
        if (blockEnds != BlockEnds.Counted && LogicBlocks.EndByIndentation(File, tokens, start.Index) is { } indented)
        {
            return indented;
        }

        if (blockEnds != BlockEnds.Guessed && !hasUnclosedLogic)
        {
            if (LogicBlocks.EndByCounting(tokens, start.Index) is { } counted)
            {
                return counted;
            }

            // A search that fails has gone to the end of the file, so it is not made twice.
            hasUnclosedLogic = true;
        }

        return EndByBraces(start);
    }

    private int EndByBraces(FileToken start)
    {
        // With a brace missing, one that is further left than the line that opened this block is not its own.
        var margin = LacksBrace ? File.IndentationAt(start.Previous.Span.Start).Length : 0;
        bool IsOutside(FileToken brace) =>
            margin > 0 && brace.StartsLine && brace.Token.Location.Start.Column <= margin;

        var depth = 0;
        var token = start;
        while (!token.EndsAllBlocks && !(token.Is("}") && (depth == 0 || IsOutside(token))))
        {
            depth += token.BraceStep;
            token = token.Following;
        }

        return token.Index;
    }
}
