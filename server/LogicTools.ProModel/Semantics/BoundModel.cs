using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>One field, parsed and bound.</summary>
/// <param name="Record">Null for logic that is in no table.</param>
public sealed record BoundField(
    Record? Record,
    Parameter Parameter,
    LogicKind LogicKind,
    FieldValue Value,
    Node Node,
    IReadOnlyList<Symbol> Locals
)
{
    /// <summary>Every node, in source order.</summary>
    public IReadOnlyList<Node> Nodes => field ??= Node.Descendants();

    public IEnumerable<Command> Commands => Nodes.OfType<Command>();
}

/// <summary>A model with every expression and logic parsed, and every name resolved.</summary>
public sealed class BoundModel
{
    private readonly Dictionary<(Record, string), BoundField> fields = [];

    /// <param name="outsideNames">Names that the settings say exist.</param>
    /// <param name="overrides">Other texts for some macros.</param>
    public BoundModel(
        ModelText text,
        IReadOnlySet<string> outsideNames,
        IReadOnlyDictionary<string, FieldValue>? overrides = null,
        bool trustsNames = false
    )
    {
        Text = text;
        OutsideNames = outsideNames;
        TrustsNames = trustsNames;
        Names = new(text, Findings);
        Macros = new(this, overrides ?? new Dictionary<string, FieldValue>());
        Occurrences =
        [
            .. text.Keywords,
            .. Names.All.Select(symbol => new Occurrence(symbol.Definition!.Value, symbol)),
        ];
        Occurrences.AddRange(
            text.Mentions.Where(mention => Names[mention.Owner] is not null)
                .Select(mention => new Occurrence(mention.Location, Names[mention.Owner]!))
        );

        // A distribution is whole or real by its values, which logic needs to know.
        foreach (var record in text.Root.Descendants.OrderBy(record => record.Table.Name != "point"))
        {
            foreach (var field in record.Table.Fields.Where(field => record[field.Name] is not null))
            {
                Bind(record, field, record[field.Name]!);
            }
        }
    }

    public ModelText Text { get; }

    public Record Root => Text.Root;

    public ModelNames Names { get; }

    public IReadOnlySet<string> OutsideNames { get; }

    /// <summary>There is no model to look names up in.</summary>
    public bool TrustsNames { get; }

    public Findings Findings { get; } = new();

    public List<Occurrence> Occurrences { get; }

    public IEnumerable<BoundField> Fields => fields.Values;

    public IReadOnlyList<BoundProcess> Processes =>
        field ??= [.. Root.All("process").Select((record, index) => new BoundProcess(this, record, index))];

    internal Macros Macros { get; }

    /// <summary>The value of a field that is no logic; null when it is absent.</summary>
    public Expression? this[Record record, string field] => FieldOf(record, field)?.Node as Expression;

    public static BoundModel Of(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Derive(
            file,
            () => new BoundModel(ModelFile.Read(file), snapshot.ProjectOf(file).Settings.OutsideNames)
        );

    public BoundField? FieldOf(Record record, string field) =>
        fields.GetValueOrDefault((record, record.Table[field].Name));

    /// <summary>What a field names, when it does so directly.</summary>
    public Symbol? Named(Record record, string field) =>
        this[record, field]?.Bare is NameUse { Symbol: Symbol symbol, Denotes: var kind } && symbol.Is == kind
            ? symbol
            : null;

    /// <summary>The logic of the subroutine that a node calls, or null.</summary>
    public BoundField? CalleeOf(Node node) =>
        node is Call { Symbol: Symbol { Is: NameKind.Subroutine } callee } ? FieldOf(callee.Record!, "logic") : null;

    /// <summary>The nodes of some logic, and of all the subroutines that it calls and waits for.</summary>
    public IEnumerable<Node> Reach(Node start)
    {
        List<IReadOnlyList<Node>> roots = [start.Descendants()];
        HashSet<Node> seen = [start];
        for (var index = 0; index < roots.Count; index++)
        {
            Node? activated = null;
            foreach (var node in roots[index])
            {
                yield return node;
                activated = node is Command { Form.Name: "Activate" } command ? command["subroutine"] : activated;
                if (node != activated && CalleeOf(node) is { } callee && seen.Add(callee.Node))
                {
                    roots.Add(callee.Nodes);
                }
            }
        }
    }

    /// <summary>The network whose nodes a record names.</summary>
    public Record? NetworkOf(Record record) =>
        record.Table == PlantTables.Network ? record
        : record.Table == PlantTables.Resource
            ? Names.Find(record.Text("network") ?? "") is { Is: NameKind.Network } network ? network.Record
                : null
        : record.Parent is null ? null
        : NetworkOf(record.Parent);

    /// <summary>The words of a field, with a macro's text for its name.</summary>
    public string? ExpandedText(Record record, string field) =>
        record.Text(field) is { } text && Names.Find(text) is { Is: NameKind.Macro } macro
            ? string.Concat(Macros.TokensOf(macro).Select(token => token.Text))
            : record.Text(field);

    public static LogicKind PlaceOf(Record record, Field field) =>
        field.Name == "operation" && record.Is("preemption") ? LogicKind.Preemption : field.LogicKind;

    private void Bind(Record record, Field field, FieldValue value)
    {
        if (field.Kind is ParameterKind.MacroText || field is { Kind: ParameterKind.Text, Name: "units" })
        {
            // A macro that nothing uses cannot be wrong, but the editor still needs its names.
            Occurrences.AddRange(
                from token in Lexer.Lex(value, Text.DamagedNames).Tokens
                let symbol = Names.Find(token.Text)
                where symbol is not null
                select new Occurrence(token.Location, symbol)
            );
        }
        else if (field.Kind is not (ParameterKind.Name or ParameterKind.Choice or ParameterKind.Text))
        {
            var parameter = IsCranePair(record, field) ? field with { Repeats = true } : field;
            fields[(record, field.Name)] = new LogicBinder(
                this,
                record,
                PlaceOf(record, field),
                Findings,
                Occurrences
            ).Bind(parameter, value);
        }
    }

    // A crane has one value for its bridge, and one for its hoist.
    private bool IsCranePair(Record record, Field field) =>
        field.Name is "speed_empty" or "speed_full" or "acceleration" or "deceleration"
        && NetworkOf(record)?.Word("type") == "crane";
}
