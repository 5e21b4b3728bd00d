using System.Collections.Concurrent;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Puts each macro's tokens in the place of its name. Its text may be any part of a statement.</summary>
/// <param name="overrides">Texts that a scenario gives to some macros.</param>
internal sealed class Macros(BoundModel model, IReadOnlyDictionary<string, FieldValue> overrides)
{
    private const int Deepest = 32;
    private const int MostTokens = 200_000;
    private const int MostInModel = 5_000_000;

    // Runs on several threads may bind text from their data files at once.
    private readonly ConcurrentDictionary<Symbol, List<Token>> bodies = [];
    private int total;

    /// <summary>Without the end.</summary>
    public List<Token> TokensOf(Symbol macro) =>
        bodies.TryGetValue(macro, out var tokens)
            ? tokens
            : bodies[macro] = (overrides.GetValueOrDefault(macro.Name) ?? macro.Record!["text"]) is { } text
                ? Lexer.Lex(text, model.Text.DamagedNames).Tokens[..^1]
                : [];

    /// <summary>Null when a macro cannot be expanded, which has then been reported.</summary>
    public List<Token>? Expand(List<Token> tokens, Findings findings, List<Occurrence> occurrences)
    {
        List<Token> expanded = new(tokens.Count);
        List<Symbol> open = [];
        var steps = 0;
        bool Add(Token token, Token? use, bool startsLine)
        {
            if (
                token.Kind != TokenKind.Word
                || expanded is [.., { Text: "." }]
                || model.Names.Find(token.Text) is not { Is: NameKind.Macro } macro
            )
            {
                expanded.Add(
                    use is null ? token : new(token.Kind, token.Text, token.Location, startsLine) { Use = use }
                );
                return true;
            }

            occurrences.Add(new(token.Location, macro));
            use ??= token;
            if (open.Contains(macro))
            {
                CircularDefinitionRule.Report(findings, token, use, macro);
                return false;
            }

            var body = TokensOf(macro);
            if (
                open.Count == Deepest
                || (steps += body.Count + 1) > MostTokens
                || (total += body.Count + 1) > MostInModel
            )
            {
                findings.Add(
                    CommonRules.LimitExceeded,
                    use,
                    $"this logic is not checked: '{use.Text}' leads to too many macros, or too much text"
                );
                return false;
            }

            open.Add(macro);
            var isWhole = body.Index()
                .All(each => Add(each.Item, use, each.Index == 0 ? startsLine : each.Item.StartsLine));
            open.RemoveAt(open.Count - 1);
            return isWhole;
        }

        return tokens.TrueForAll(token => Add(token, null, token.StartsLine)) ? expanded : null;
    }
}
