using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Gives structures their fields, and makes sure that none contains itself.</summary>
internal sealed class StructureDeclarer
{
    private const int DeepestNesting = 32;

    private readonly Dictionary<StructureType, (BindingContext Context, StructureSyntax Syntax)> pending = [];
    private readonly Dictionary<StructureType, int> heights = [];
    private readonly HashSet<StructureType> inProgress = [];

    public StructureType Declare(BindingContext context, StructureSyntax syntax)
    {
        var structure = new StructureType(syntax.Header.Name.Text, context.File.At(syntax.Header.Name.Span));
        pending[structure] = (context, syntax);
        return structure;
    }

    /// <summary>Call when every name of the scope is declared.</summary>
    public void Complete() => pending.Keys.ToList().ForEach(Complete);

    private void Complete(StructureType structure)
    {
        if (!pending.Remove(structure, out var declaration))
        {
            return;
        }

        inProgress.Add(structure);
        foreach (var line in declaration.Syntax.Fields)
        {
            structure.IsIncomplete |= line is not (VariableLine { IsBroken: false } or DefineLine);
            if (line is VariableLine fields)
            {
                AddFields(declaration.Context.For(line), structure, fields);
            }
        }

        inProgress.Remove(structure);
    }

    private void AddFields(BindingContext context, StructureType structure, VariableLine line)
    {
        var type = context.BindType(line.Type);
        var contained = type;
        var height = 1;
        for (; contained is ArrayType array; height++)
        {
            contained = array.Element;
        }

        if (contained is StructureType inner && inProgress.Count <= DeepestNesting)
        {
            Complete(inner);
            height += heights.GetValueOrDefault(inner);
        }

        if (contained is StructureType itself && inProgress.Contains(itself))
        {
            context.Report(CircularDefinitionRule.Structure(context.At(line.Type), itself));
            type = SclType.Unknown;
            height = 1;
        }
        else if (height > DeepestNesting || inProgress.Count > DeepestNesting)
        {
            context.Report(
                CommonRules.LimitExceeded.At(
                    context.At(line.Type),
                    $"structures nested more than {DeepestNesting} deep are not checked"
                )
            );
            type = SclType.Unknown;
            height = 1;
        }

        heights[structure] = Math.Max(heights.GetValueOrDefault(structure), height);
        foreach (var name in line.Names.Items.Where(name => !name.IsMissing))
        {
            if (structure.Field(name.Text) is { } earlier)
            {
                context.Report(DuplicateDeclarationRule.Field(context.At(name), name, earlier));
            }
            else
            {
                context.Record(name, structure.AddField(context.At(name), type));
            }
        }
    }
}
