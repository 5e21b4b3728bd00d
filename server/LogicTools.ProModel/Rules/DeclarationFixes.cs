using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Rules;

/// <summary>Offers to declare what is undeclared, as what its use shows it to be.</summary>
internal static class DeclarationFixes
{
    public static List<Diagnostic> AddTo(List<Diagnostic> findings, BoundModel model)
    {
        if (model.Text.IsListing || !findings.Exists(finding => finding.Rule == UndeclaredNameRule.Rule))
        {
            return findings;
        }

        Dictionary<SourceLocation, string> declarations = [];
        void Note(Expression? use, ParameterKind kind, DataType type)
        {
            if (use is not NameUse { Symbol: null, First: var name })
            {
                return;
            }

            var place = model.Revision.Now(name.Location);
            if (kind is ParameterKind.Entity or ParameterKind.Location or ParameterKind.Resource)
            {
                declarations[place] = $"{kind.ToString().ToLowerInvariant()} {name.Text}";
            }
            else if (kind == ParameterKind.Target)
            {
                var typeName = type == DataType.Integer ? "integer" : "real";
                declarations[place] = $"variable {name.Text}: {typeName}";
            }
        }

        foreach (var field in model.Fields)
        {
            Note(field.Node as Expression, field.Parameter.Kind, default);
            foreach (var node in field.Nodes)
            {
                switch (node)
                {
                    case Assignment assignment:
                        Note(assignment.Target, ParameterKind.Target, assignment.Value.Type);
                        break;
                    case ResourceItem item:
                        Note(item.Resource, ParameterKind.Resource, default);
                        break;
                    case Command command:
                        foreach (var (parameter, value) in command.Arguments)
                        {
                            Note(value, parameter.Kind, TypeStoredBy(command));
                        }

                        break;
                }
            }
        }

        return findings.ConvertAll(finding =>
            finding.Rule == UndeclaredNameRule.Rule && declarations.TryGetValue(finding.Location, out var line)
                ? finding.WithFix(Insertion(model, line))
                : finding
        );
    }

    private static DataType TypeStoredBy(Command command) =>
        command.Form.Name is "Inc" or "Dec" ? command["amount"]?.Type ?? DataType.Integer : DataType.Real;

    // The declaration goes after the others of its table, so that no row's number changes.
    private static Fix Insertion(BoundModel model, string line)
    {
        var file = model.Text.File;
        var offset = model.Root.All(line.Split(' ')[0]).LastOrDefault() is { } last
            ? file.WholeLines(last.Extent).End
            : file.Text.Length;
        var lineEnd = offset > 0 && file.Text[offset - 1] is not ('\r' or '\n') ? file.NewLine : "";
        var place = model.Revision.Now(file.At(TextSpan.At(offset)));
        return Fix.Unsafe($"Declare '{line}'", TextEdit.Insert(place.Span.Start, lineEnd + line + file.NewLine));
    }
}
