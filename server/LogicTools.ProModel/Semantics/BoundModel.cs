using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Formats;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>A model with every expression and logic parsed, and every name resolved.</summary>
public sealed class BoundModel
{
    private readonly Dictionary<FieldKey, BoundField> fields = [];
    private readonly int nameFindingCount;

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
        Revision = Revision.Unedited(text.File);
        Names = new(text, Findings);
        nameFindingCount = Findings.All.Count;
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

        // Points are bound first. Their values decide whether a distribution gives integers, which logic needs to know.
        var records = text.Root.Descendants.ToList();
        var points = records.FindAll(record => record.Table.Name == "point");
        points.ForEach(Bind);
        records.FindAll(record => record.Table.Name != "point").ForEach(Bind);
    }

    private BoundModel(BoundModel earlier, BoundField edited, FieldValue logic)
    {
        Text = earlier.Text;
        OutsideNames = earlier.OutsideNames;
        Revision = earlier.Revision.With(edited.Value, logic);
        Names = earlier.Names;
        Macros = earlier.Macros;
        Occurrences = [];
        nameFindingCount = earlier.nameFindingCount;
        Findings.All.AddRange(earlier.Findings.All[..nameFindingCount]);
        fields.EnsureCapacity(earlier.fields.Count);
        foreach (var (key, field) in earlier.fields)
        {
            if (field != edited && HasSameSuggestions(field))
            {
                fields[key] = field;
                Findings.All.AddRange(field.BindingFindings);
            }
            else
            {
                var binder = new LogicBinder(this, field.Record, field.LogicKind, Findings, []);
                fields[key] = binder.Bind(field.Parameter, field == edited ? logic : field.Value);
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

    /// <summary>Where its places are in the latest text.</summary>
    internal Revision Revision { get; }

    /// <summary>The value of a field that is no logic; null when it is absent.</summary>
    public Expression? this[Record record, string field] => FieldOf(record, field)?.Node as Expression;

    public static BoundModel Of(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Derive(
            file,
            () => new BoundModel(ModelFile.Read(file), snapshot.ProjectOf(file).Settings.OutsideNames)
        );

    public BoundField? FieldOf(Record record, string field) =>
        fields.TryGetValue(new(record, record.Table[field].Name), out var bound) ? bound : null;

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
        var nodes = start.Descendants();
        var called = LogicOf(BoundField.CalleesAmong(nodes), start, logic => logic.Callees);
        return called.Count == 0 ? nodes : nodes.Concat(called.SelectMany(logic => logic.Nodes));
    }

    /// <summary>The subroutines that a field calls and waits for, directly or not; the nearest first.</summary>
    public List<BoundField> LogicCalledBy(BoundField caller) =>
        LogicOf(caller.Callees, caller.Node, logic => logic.Callees);

    /// <summary>The subroutines that a field calls or activates, directly or not.</summary>
    public List<BoundField> LogicStartedBy(BoundField caller) =>
        LogicOf(caller.Subroutines, caller.Node, logic => logic.Subroutines);

    /// <summary>The commands of some logic, and of all the subroutines that it calls and waits for.</summary>
    public List<Command> CommandsRunBy(BoundField logic)
    {
        if (logic.Callees.Count == 0)
        {
            return logic.Commands;
        }

        List<Command> commands = [.. logic.Commands];
        LogicCalledBy(logic).ForEach(called => commands.AddRange(called.Commands));
        return commands;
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

    /// <summary>
    /// The model after an edit inside one block of logic. It shares all else with this one, and has no occurrences.
    /// </summary>
    internal BoundModel With(BoundField edited, FieldValue logic) => new(this, edited, logic);

    // Whether a finding suggests a spelling depends on how many findings come before it.
    private bool HasSameSuggestions(BoundField field)
    {
        var before = field.EarlierFindingCount;
        var now = Findings.All.Count;
        return field.BindingFindings.Length == 0
            || before == now
            || Math.Min(before, now) >= NameScope.MostSuggestions
            || Math.Max(before, now) + field.BindingFindings.Length <= NameScope.MostSuggestions;
    }

    private List<BoundField> LogicOf(List<Symbol> callees, Node caller, Func<BoundField, List<Symbol>> further)
    {
        List<BoundField> reached = [];
        if (callees.Count == 0)
        {
            return reached;
        }

        HashSet<Symbol> seen = [];
        void Add(Symbol callee)
        {
            if (seen.Add(callee) && FieldOf(callee.Record!, "logic") is { } logic && logic.Node != caller)
            {
                reached.Add(logic);
            }
        }

        callees.ForEach(Add);
        for (var index = 0; index < reached.Count; index++)
        {
            further(reached[index]).ForEach(Add);
        }

        return reached;
    }

    private void Bind(Record record)
    {
        foreach (var field in record.Table.Fields)
        {
            if (record[field.Name] is { } value)
            {
                Bind(record, field, value);
            }
        }
    }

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
            fields[new(record, field.Name)] = new LogicBinder(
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

    private readonly record struct FieldKey(Record Record, string Field);
}
