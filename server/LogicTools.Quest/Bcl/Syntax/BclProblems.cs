using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>
/// What is wrong with a command, whatever the model holds. The checks and the engine say it in the same words.
/// </summary>
internal static class BclProblems
{
    private const int MostChoices = 8;

    /// <param name="meant">The word that was probably meant at the place.</param>
    public static string NotUnderstood(BclLine line, out TextSpan place, out string? meant)
    {
        var found = line.Tokens.ElementAtOrDefault(line.Understood);
        var words = line
            .Expected.Select(next => next.Part)
            .OfType<PhraseWord>()
            .SelectMany(word => word.Choices)
            .Distinct()
            .ToList();
        place = (found ?? line.Tokens[^1]).Span;
        meant = found?.Kind == BclTokenKind.Word ? Spelling.Closest(found.Value, words) : null;
        if (found?.Kind == BclTokenKind.UnclosedText)
        {
            return "this text has no closing quote";
        }

        var shown = found is null ? "" : Wording.Quote(found.Value.Replace(BclToken.HoleMark.ToString(), "..."));
        var choices = line
            .Expected.Select(next => next.Part)
            .Where(part => part is not PhraseWord)
            .Select(Describe)
            .Concat(words.Select(word => $"'{word}'"))
            .Distinct()
            .ToList();
        var offered = choices.Count > MostChoices ? [.. choices.Take(MostChoices), "another word"] : choices;
        var expected =
            meant is not null || line.Understood == 0 ? Spelling.Hint(meant) : $"; expected {Wording.OneOf(offered)}";
        return (found, line.Understood) switch
        {
            (null, _) => $"this command is not finished{expected}",
            (_, 0) => $"{shown} does not start a BCL command that LogicTools knows{expected}",
            _ => $"LogicTools knows no BCL command with {shown} here{expected}",
        };
    }

    /// <summary>Null when the value is in range.</summary>
    public static string? OutOfRange(BclLine line, BclArgument argument)
    {
        if (argument.Token.Kind != BclTokenKind.Number)
        {
            return argument.Kind.IsName() && string.IsNullOrWhiteSpace(argument.Text) ? "a name cannot be empty" : null;
        }

        var number = argument.Token.Number;
        var need = argument.Kind switch
        {
            _ when !double.IsFinite(number) => "a smaller number",
            SlotKind.Count when line.Command!.CreatedKind is not null && number > BclCatalog.MostElementsInClass =>
                $"at most {BclCatalog.MostElementsInClass:N0}",
            SlotKind.Count when number is < 0 or > int.MaxValue || !double.IsInteger(number) =>
                "a whole number, 0 or more",
            SlotKind.Amount or SlotKind.Time when number < 0 => "0 or more",
            SlotKind.Amount when argument.Slot.Name == "percent" && number > 100 => "at most 100",
            SlotKind.Amount when argument.Slot.Name == "period" && number < 1 => "1 or more",
            _ => null,
        };
        return need is null ? null : $"the {argument.Slot.Name} must be {need}, not {argument.Text}";
    }

    private static string Describe(PhrasePart? part) =>
        (part as PhraseSlot)?.SlotKind() switch
        {
            null => "the end of the line",
            SlotKind.Number or SlotKind.Amount or SlotKind.Count => "a number",
            SlotKind.Time => "a number, or an SCL expression in quotes",
            SlotKind.Value => "a number, or a text in quotes",
            SlotKind.Procedure => "a procedure's name",
            SlotKind.Arguments => "arguments and ')'",
            SlotKind.Expression => "an SCL expression in quotes, and ')'",
            SlotKind.SclFile or SlotKind.ModelFile => "a file's name in quotes",
            var kind => $"{Wording.WithArticle(kind.Value.Noun())} in quotes",
        };
}
