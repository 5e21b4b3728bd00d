using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using Pidgin;

namespace LogicTools.ProModel.Formats.Text;

/// <summary>
/// Reads a <c>.promodel</c> file in two steps: <see cref="TableGrammar"/> cuts its tokens into entries, and
/// <see cref="RecordBuilder"/> makes records of those and reports what is wrong with them. Values and logic stay text,
/// since they cannot be parsed until the model's names are known.
/// </summary>
internal static class ModelReader
{
    /// <summary>
    /// Indentation means nothing in a sound file. But where braces do not pair up, it keeps a mistake in one logic from
    /// spilling into the tables around it. Converted text is always indented so.
    /// </summary>
    public static ModelText Read(SourceFile file)
    {
        var first = Read(file, file.BinaryFormat is null ? BlockEnds.Counted : BlockEnds.Indented);
        if (CountMistakes(first) == 0)
        {
            first.IsWellFormed = true;
            return first;
        }

        var indented = Read(file, BlockEnds.Indented);
        if (CountMistakes(indented) == 0)
        {
            return indented;
        }

        var guessed = Read(file, BlockEnds.Guessed);
        return CountMistakes(first) < CountMistakes(guessed) ? first : guessed;
    }

    /// <summary>Takes no hint from indentation, so that any block that is not closed is a mistake.</summary>
    public static ModelText ReadStrictly(SourceFile file) => Read(file, BlockEnds.Counted);

    private static int CountMistakes(ModelText text) =>
        text.Diagnostics.Count(finding => finding.Rule == SyntaxErrorRule.Rule);

    private static ModelText Read(SourceFile file, BlockEnds blockEnds)
    {
        var lexed = Lexer.Lex(file);
        var input = new FileTokens(file, lexed.Tokens, blockEnds);
        var entries = TableGrammar.File.ParseOrThrow(input.All);
        return new RecordBuilder(file, lexed).Build(entries);
    }
}
