using LogicTools.Core.Editing;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Editing;

/// <summary>Offers what can come at a place, and nothing that cannot.</summary>
internal sealed class Completer(Cursor cursor)
{
    private const int Own = 0,
        Declared = 1,
        BuiltIn = 2,
        Keywords = 3;

    private static readonly Dictionary<string, string> Shapes = new()
    {
        ["If"] = "If ${1:condition} Then\n{\n\t$0\n}",
        ["While"] = "While ${1:condition} Do\n{\n\t$0\n}",
        ["Do"] = "Do\n{\n\t$0\n}\nUntil ${1:condition}",
        ["Begin"] = "Begin\n\t$0\nEnd",
        ["Use"] = "Use ${1:resource} For ${2:time}",
    };

    private readonly BoundModel model = cursor.Model;

    public IEnumerable<Completion> Complete() =>
        [
            .. cursor.StartsEntry ? Entries(cursor.Record!) : [],
            .. cursor.Expected.Parameters.SelectMany(Fillers),
            .. cursor.Expected.TakesStatement ? StatementStarts() : [],
            .. cursor
                .Expected.Words.Where(Lexer.IsName)
                .Select(word => new Completion(word, SymbolKind.Keyword, cursor.Word) { Rank = Keywords }),
        ];

    private IEnumerable<Completion> Entries(Record record) =>
        [
            .. from field in record.Table.Fields
            where record[field.Name] is null && record.Table.Head.All(part => part.Field != field)
            select Completion.Of(field, cursor.Word) with
            {
                Snippet = field.Kind is ParameterKind.Logic ? $"{field.Name} {{\n\t$0\n}}" : $"{field.Name}: ",
            },
            .. from table in record.Table.Children
            where !table.HasNoKeyword && !(table.IsSingle && record.Single(table.Name) is not null)
            select Completion.Of(table, cursor.Word, Declared) with
            {
                Snippet = table.Head.Count == 0 ? $"{table.Name} {{\n\t$0\n}}" : $"{table.Name} ",
            },
        ];

    private IEnumerable<Completion> StatementStarts() =>
        [
            .. Names(symbol =>
                ArgumentBinder.Fits(ParameterKind.Target, symbol.Is)
                || symbol.Is is NameKind.Subroutine or NameKind.Macro
            ),
            .. from form in Statements.All
            where (form.ValidIn & cursor.LogicKind) != 0
            select Completion.Of(form, cursor.Word, BuiltIn) with
            {
                Snippet = model.Text.IsListing
                    ? null
                    : Shapes.GetValueOrDefault(form.Name) ?? form.Phrase.Snippet().Replace(" ,", ","),
            },
        ];

    private IEnumerable<Completion> Fillers(Parameter parameter) =>
        parameter.Kind switch
        {
            ParameterKind.TimeUnit => Durations.SecondsPerUnit.Keys.Select(unit => new Completion(
                unit,
                SymbolKind.Keyword,
                cursor.Word
            )),
            ParameterKind.Label => cursor.Labels.Select(label => Offer(label, Own)),
            ParameterKind.Node => (
                (
                    parameter is Field ? model.NetworkOf(cursor.Record!)
                    : model.Names.Find(parameter.Name) is { Is: NameKind.Network } named ? named.Record
                    : null
                )
                    is { } network
                    ? model.Names.NodesOf(network).Values
                    : []
            ).Select(node => Offer(node, Own)),
            ParameterKind.Target or ParameterKind.Call => Names(symbol =>
                ArgumentBinder.Fits(parameter.Kind, symbol.Is)
            ),
            _ when parameter.NamesSomething =>
            [
                .. Names(symbol => ArgumentBinder.Fits(parameter.Kind, symbol)),
                .. Builtins(function =>
                    parameter is not Field { LogicKind: LogicKind.Once }
                    && function.Denotes is { } kind
                    && ArgumentBinder.Fits(parameter.Kind, kind)
                ),
            ],
            _ =>
            [
                .. Names(symbol =>
                    ArgumentBinder.Fits(ParameterKind.Target, symbol.Is)
                    || symbol.Is == NameKind.Macro
                    || (symbol.IsCallable && symbol.Type != DataType.None)
                    || (
                        parameter.Kind is ParameterKind.Message or ParameterKind.Condition
                        && symbol.Is is NameKind.Entity or NameKind.Location or NameKind.Resource or NameKind.Network
                    )
                ),
                .. Builtins(function => parameter.Kind == ParameterKind.Message || function.Result != DataType.String),
            ],
        };

    private IEnumerable<Completion> Names(Func<Symbol, bool> fits) =>
        from symbol in cursor.Locals.Concat(model.Names.All)
        where fits(symbol) && symbol.Definition != cursor.File.At(cursor.Word)
        where
            symbol.Is != NameKind.Attribute
            || cursor.LogicKind == LogicKind.Once
            || (cursor.LogicKind & (symbol.IsLocationAttribute ? Validity.LocationAttributes : LogicKind.WithEntity))
                != 0
        select Offer(symbol, symbol.Is == NameKind.Local ? Own : Declared);

    private IEnumerable<Completion> Builtins(Func<BuiltinFunction, bool> fits) =>
        Functions
            .All.Where(function => (function.ValidIn & cursor.LogicKind) != 0 && fits(function))
            .Select(function => Offer(function, BuiltIn));

    private Completion Offer(ISymbol symbol, int rank)
    {
        var parameters = symbol is Symbol { IsCallable: true } declared
            ? declared.Parameters
            : (symbol as BuiltinFunction)?.Parameters;
        var stops = parameters
            ?.Where(parameter => !parameter.IsOptional)
            .Select((parameter, index) => $"${{{index + 1}:{Completion.EscapeSnippet(parameter.Name)}}}");
        return Completion.Of(symbol, cursor.Word, rank) with
        {
            Snippet =
                stops is null || cursor.HasBracket
                    ? null
                    : $"{Completion.EscapeSnippet(symbol.Name)}({string.Join(", ", stops)})",
        };
    }
}
