using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>
/// The names that a model declares. They are unique across all its tables, but for nodes, which belong to a network.
/// </summary>
public sealed class ModelNames
{
    private const int LongestInListing = 30;
    private readonly Dictionary<string, Symbol> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Record, Symbol> byRecord = [];
    private readonly List<Symbol>[] byKind = [.. Enum.GetValues<NameKind>().Select(_ => new List<Symbol>())];
    private readonly Dictionary<Record, OrderedDictionary<string, Symbol>> nodes = [];
    private readonly bool cutsNames;

    public ModelNames(ModelText text, Findings findings)
    {
        cutsNames = text.IsListing;
        foreach (var record in text.Root.Descendants)
        {
            if (record.Table.Declares is { } kind && record["name"] is { } name)
            {
                Declare(kind, record, name, findings);
            }

            if (record.Table == PlantTables.Network)
            {
                DeclareNodes(record);
            }
        }
    }

    public IEnumerable<Symbol> All => byRecord.Values;

    public IReadOnlyList<Symbol> this[NameKind kind] => byKind[(int)kind];

    public Symbol? this[Record record] => byRecord.GetValueOrDefault(record);

    public static DataType TypeOf(Record record) =>
        record.Table.Find("type") is null
            ? DataType.Integer
            : record.Word("type") switch
            {
                "integer" => DataType.Integer,
                "string" => DataType.String,
                "none" or "interactive" => DataType.None,
                "real" or "expression" or "continuous" or "entity_location" => DataType.Real,
                _ => DataType.Unknown,
            };

    public Symbol? Find(string name) =>
        byName.TryGetValue(name, out var symbol) ? symbol
        : cutsNames && name.Length > LongestInListing ? byName.GetValueOrDefault(name[..LongestInListing])
        : null;

    public IReadOnlyDictionary<string, Symbol> NodesOf(Record network) => nodes[network];

    private void Declare(NameKind kind, Record record, FieldValue name, Findings findings)
    {
        var symbol = byRecord[record] = new(kind, name.Text, name.Location)
        {
            Record = record,
            Index = this[kind].Count,
            Type = kind == NameKind.Function ? DataType.Real : TypeOf(record),
            IsLocationAttribute = kind == NameKind.Attribute && record.Word("class") == "location",
        };
        byKind[(int)kind].Add(symbol);
        if (!cutsNames || Lexer.IsName(name.Text))
        {
            InvalidNameRule.Check(name.Text, name.Location, findings);
        }

        if (!byName.TryAdd(name.Text, symbol) && byName[name.Text] is var earlier)
        {
            var message =
                $"'{name.Text}' is already {Wording.WithArticle(earlier.Is.Noun())}, on line "
                + $"{earlier.Definition!.Value.LineNumber}";
            findings.Add(
                DuplicateDeclarationRule.Rule,
                name.Location,
                message,
                certain: !cutsNames || name.Text.Length < LongestInListing
            );
        }
    }

    private void DeclareNodes(Record network)
    {
        var own = nodes[network] = new(StringComparer.OrdinalIgnoreCase);
        foreach (
            var record in network
                .Children.Where(child => child.Table.Name != "mapping")
                .OrderBy(child => child.Table.Name != "node")
        )
        {
            foreach (
                var name in record
                    .Table.Fields.Where(field => field.Kind == ParameterKind.Node)
                    .Select(field => record[field.Name])
                    .OfType<FieldValue>()
            )
            {
                own.TryAdd(
                    name.Text,
                    new(NameKind.Node, name.Text, name.Location)
                    {
                        Index = own.Count,
                        Type = DataType.Integer,
                        Record = record.Table.Name == "node" ? record : null,
                    }
                );
            }
        }
    }
}
