using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>The names that one field can see, and what is said about those that it cannot.</summary>
internal sealed class NameScope(BoundModel model, Record? record, Findings findings, List<Occurrence> occurrences)
{
    /// <summary>After so many findings in a model, the time to suggest spellings is saved.</summary>
    public const int MostSuggestions = 200;

    private readonly Dictionary<string, Symbol> labels = new(StringComparer.OrdinalIgnoreCase);

    public BoundModel Model => model;

    public OrderedDictionary<string, Symbol> Locals { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names that have been reported, or that a broken declaration has.</summary>
    public HashSet<string> Doubtful { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Record? Network => record is null ? null : model.NetworkOf(record);

    public Symbol? Find(string name) =>
        Locals.Count > 0 && Locals.TryGetValue(name, out var local) ? local : model.Names.Find(name);

    public void Record(Token token, ISymbol symbol) => occurrences.Add(new(token.Location, symbol));

    public void Mention(IEnumerable<Token> tokens)
    {
        foreach (var token in tokens.Where(token => token.Kind == TokenKind.Word))
        {
            if (
                (
                    Find(token.Text)
                    ?? (ISymbol?)Statements.StartingWith(token.Text).LastOrDefault()
                    ?? Functions.Find(token.Text)
                ) is
                { } symbol
            )
            {
                Record(token, symbol);
            }
        }
    }

    public Symbol Declare(Token name, DataType type)
    {
        if (Find(name.Text) is { } earlier)
        {
            // Whether ProModel lets a local name be declared again, or hide the model's, is not documented.
            var where = earlier.Definition!.Value.DescribeFor(name.Location.File);
            if (earlier.Definition != name.Location)
            {
                findings.Add(
                    DuplicateDeclarationRule.Rule,
                    name,
                    $"'{name.Text}' is already {Wording.WithArticle(earlier.Is.Noun())}, on {where}",
                    certain: false
                );
            }

            if (earlier.Is == NameKind.Local)
            {
                Record(name, earlier);
                return earlier;
            }
        }

        if (Lexer.IsName(name.Text))
        {
            InvalidNameRule.Check(name.Text, name.Location, findings);
        }

        var local = Locals[name.Text] = new(NameKind.Local, name.Text, name.Location)
        {
            Type = type,
            Index = Locals.Count,
        };
        Record(name, local);
        return local;
    }

    public void DeclareLabel(Token name)
    {
        if (!labels.TryAdd(name.Text, new(NameKind.Label, name.Text, name.Location)))
        {
            findings.Add(
                DuplicateDeclarationRule.Rule,
                name,
                $"the label '{name.Text}' is already on line {labels[name.Text].Definition!.Value.LineNumber}"
            );
        }

        Record(name, labels[name.Text]);
    }

    public Symbol LabelNamed(string name) => labels[name];

    /// <summary>Looks a label or a node up among its own kind.</summary>
    public Symbol? Resolve(Token name, IReadOnlyDictionary<string, Symbol>? among, string lack)
    {
        among ??= labels;
        if (among.TryGetValue(name.Text, out var symbol))
        {
            Record(name, symbol);
        }
        else if (Spelling.Closest(name.Text, among.Keys) is var meant)
        {
            findings.Add(
                UndeclaredNameRule.Rule,
                name,
                $"{lack} '{name.Text}'{Spelling.Hint(meant)}",
                model.Text.Omissions.Count == 0,
                meant
            );
        }

        return symbol;
    }

    /// <param name="fits">What the name could be meant to be.</param>
    public Symbol? Resolve(Token name, string noun, Func<Symbol, bool> fits)
    {
        var symbol = Find(name.Text);
        if (symbol is not null)
        {
            Record(name, symbol);
        }
        else if (!model.TrustsNames && !IsSettled(name))
        {
            var meant = Suggest(name, Locals.Values.Concat(model.Names.All).Where(fits).Select(each => each.Name));
            UndeclaredNameRule.Report(findings, name, noun, meant, isCertain: !MayBeUnseen(noun));
        }

        return symbol;
    }

    public void ReportFunction(Token name) =>
        ReportUnknown(
            name,
            UnknownNameRule.Rule,
            UnknownNameRule.Complaint,
            model
                .Names.All.Where(symbol => symbol.IsCallable)
                .Select(symbol => symbol.Name)
                .Concat(Functions.All.Select(function => function.Name))
        );

    public void ReportStatement(Token name) =>
        ReportUnknown(
            name,
            UnknownStatementRule.Rule,
            UnknownStatementRule.Complaint,
            Statements
                .FirstWords.Concat(["Else", "End"])
                .Concat(model.Names[NameKind.Macro].Select(macro => macro.Name))
        );

    // An unknown word may belong to a later ProModel, so it draws a warning. One that is close to a known word is a
    // typing mistake, and an error.
    private void ReportUnknown(Token name, Rule rule, string what, IEnumerable<string> candidates)
    {
        if (IsSettled(name))
        {
            return;
        }

        var meant = Suggest(name, candidates);
        var isCertain = meant is not null && !model.TrustsNames && !MayBeUnseen("");
        if (meant is not null || !model.TrustsNames || name.Is("For"))
        {
            findings.Add(
                isCertain ? UndeclaredNameRule.Rule : rule,
                name,
                $"'{name.Text}' {what}{Spelling.Hint(meant)}",
                meant: meant,
                outsideName: name.Text
            );
        }
    }

    private bool IsSettled(Token name) => model.OutsideNames.Contains(name.Text) || !Doubtful.Add(name.Text);

    private bool MayBeUnseen(string noun) =>
        model.Text.Omissions.Count > 0 || (model.Text.IsListing && noun == "a downtime");

    private string? Suggest(Token name, IEnumerable<string> candidates) =>
        findings.All.Count < MostSuggestions ? Spelling.Closest(name.Text, candidates) : null;
}
