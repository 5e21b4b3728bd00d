using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

public sealed class StructureType(string name, SourceLocation definition) : SclType(name), ISymbol
{
    private readonly Dictionary<string, FieldSymbol> fieldsByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<FieldSymbol> fields = [];

    public IReadOnlyList<FieldSymbol> Fields => fields;

    /// <summary>Some of its lines could not be read, so it may have more fields.</summary>
    public bool IsIncomplete { get; internal set; }

    public SymbolKind Kind => SymbolKind.Type;

    public string Signature =>
        string.Concat(
            fields.Select(each => $"   {each.Signature}\n").Prepend($"structure {Name}\n").Append("endstructure")
        );

    public string Documentation => HeadComment.Of(definition);

    public SourceLocation? Definition => definition;

    public override bool IsAggregate => true;

    public FieldSymbol? Field(string fieldName) => fieldsByName.GetValueOrDefault(fieldName);

    internal FieldSymbol AddField(SourceLocation fieldName, SclType type)
    {
        fields.Add(fieldsByName[fieldName.Text] = new(fieldName, type, fields.Count));
        return fields[^1];
    }

    private protected override bool HasSameParts(SclType other, HashSet<(SclType, SclType)> assumed)
    {
        if (other is not StructureType structure)
        {
            return false;
        }

        // A structure may point to its own type, so a pair that is already being compared counts as the same.
        if (!assumed.Add((this, other)))
        {
            return true;
        }

        return Name.Equals(structure.Name, StringComparison.OrdinalIgnoreCase)
            && Fields.Count == structure.Fields.Count
            && Fields.Zip(structure.Fields).All(pair => AreSame(pair.First.Type, pair.Second.Type, assumed));
    }
}
