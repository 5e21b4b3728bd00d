using System.Collections.Concurrent;
using LogicTools.Core.Languages;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;
using static LogicTools.Core.Parsing.Combinators<LogicTools.ProModel.Syntax.Lexeme>;
using static LogicTools.ProModel.Syntax.Mistakes;
using static LogicTools.ProModel.Syntax.TokenParsers;
using static Pidgin.Parser<LogicTools.ProModel.Syntax.Lexeme>;

namespace LogicTools.ProModel.Syntax;

/// <summary>The statements of the catalog. Each is parsed by its notation there.</summary>
internal static class CommandGrammar
{
    private static readonly ConcurrentDictionary<StatementForm, Parser<Lexeme, StatementSyntax>> ByForm = [];
    private static readonly Parser<Lexeme, Piece[]> Nothing = Return<Piece[]>([]);

    public static Parser<Lexeme, StatementSyntax> StartingWith(Lexeme first)
    {
        var forms = Statements.StartingWith(first.Is("^") ? "Wait" : first.Text);
        var next = first.Following;
        if (next.IsEnd && next.IsOnLine)
        {
            first.Parser.Expected.Words.UnionWith(forms.Select(SecondWord).OfType<string>());
        }

        var form = forms.FirstOrDefault(each => SecondWord(each) is { } word && next.Is(word)) ?? forms.Last();
        return ByForm.GetOrAdd(form, Command);
    }

    private static string? SecondWord(StatementForm form) => form.Phrase.LeadingWords.ElementAtOrDefault(1);

    private static Parser<Lexeme, StatementSyntax> Command(StatementForm form)
    {
        var rest = InOrder(form, form.Phrase.Parts.Skip(1));

        // Real models write some statements as if they were calls, as in Inc(Count, 4). A request has its own brackets.
        if (form.Phrase.Parts is [_, PhraseSlot { Name: not "resources" }, ..])
        {
            rest = If(token => token.StartsBracketedList, Next.Then(rest).Before(Expect(")")), rest);
        }

        return Parser.Map(
            StatementSyntax (first, pieces, last) => Assemble(form, first, pieces, last),
            Take,
            rest,
            Last
        );
    }

    private static Parser<Lexeme, Piece[]> InOrder(StatementForm form, IEnumerable<PhrasePart> parts)
    {
        var all = Nothing;
        foreach (var part in parts)
        {
            var next = Part(form, part);
            var isEntity = part is PhraseSlot parameter && ParameterOf(parameter).Kind == ParameterKind.Entity;
            all = all.Then(
                before => isEntity ? EntityAfter(before, next) : next,
                Piece[] (before, added) => before.Length == 0 ? added : [.. before, .. added]
            );
        }

        return all;
    }

    private static Parser<Lexeme, Piece[]> Part(StatementForm form, PhrasePart part) =>
        part switch
        {
            PhraseWord word => Word(word.Choices),
            PhraseSlot parameter => Argument(form, ParameterOf(parameter)),
            PhraseOption option => If(StartOf(option), InOrder(form, option.Parts), Nothing),
            _ => throw new ArgumentOutOfRangeException(nameof(part)),
        };

    private static Parser<Lexeme, Piece[]> Word(string[] choices) =>
        If(
            token => choices.Any(token.Matches),
            Take.Map(Piece[] (word) => [new WordPiece(word)]),
            Missing<Piece[]>($"'{choices[0]}'")
        );

    private static Parser<Lexeme, Piece[]> Argument(StatementForm form, Parameter parameter)
    {
        var value = ArgumentGrammar.Of(parameter);

        // Old models put a comma between a message's text and its value, where '$' stands today.
        if (form.Name is "Display" or "Pause" or "Stop")
        {
            value = Joined(value, token => token.Is(","), ArgumentGrammar.Of(StandardParameters.Message));
        }

        return value.Map(Piece[] (expression) => [new ArgumentPiece(parameter, expression)]);
    }

    // A quantity that is taken on trust may be a macro that has the entity in it too.
    private static Parser<Lexeme, Piece[]> EntityAfter(Piece[] before, Parser<Lexeme, Piece[]> entity)
    {
        if (before is not [ArgumentPiece { Value: NameSyntax }])
        {
            return entity;
        }

        return If(
            token => token.Parser.TrustsNames && !token.Previous.IsDeclared && token.StartsStatement,
            Missing<Piece[]>("an entity", certain: false),
            entity
        );
    }

    private static Func<Lexeme, bool> StartOf(PhraseOption option)
    {
        if (option.Parts[0] is PhraseWord word)
        {
            return token => word.Choices.Any(choice => MayGoOnWith(choice, token) && token.Matches(choice));
        }

        var parameter = ParameterOf((PhraseSlot)option.Parts[0]);
        return token => StartsOptionalValue(parameter, token);
    }

    // On a new line, only a word that could mean nothing else goes on with the statement.
    private static bool MayGoOnWith(string word, Lexeme token) =>
        token.IsOnLine
        || word == ","
        || (!token.IsEnd && Words.Reserved.Contains(word) && !Statements.StartingWith(word).Any());

    private static bool StartsOptionalValue(Parameter parameter, Lexeme token)
    {
        if (token.IsOnLine)
        {
            token.Offer(parameter);
        }

        var isWordOfTrace = (token.Is("Step") || token.Is("Off")) && !token.IsDeclared;
        return token.StartsValue && !isWordOfTrace;
    }

    private static Parameter ParameterOf(PhraseSlot written) => Parameter.Parse(written.Name, written.Kind);

    private static CommandSyntax Assemble(StatementForm form, Token first, Piece[] pieces, Token last)
    {
        List<Token> words = [first];
        List<(Parameter, ExpressionSyntax)> arguments = [];
        foreach (var piece in pieces)
        {
            if (piece is WordPiece word)
            {
                words.Add(word.Token);
            }
            else if (piece is ArgumentPiece argument)
            {
                arguments.Add((argument.Parameter, argument.Value));
            }
        }

        return new(form, first, words, arguments, last);
    }

    private abstract record Piece;

    private sealed record WordPiece(Token Token) : Piece;

    private sealed record ArgumentPiece(Parameter Parameter, ExpressionSyntax Value) : Piece;
}
