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
        if (model.Text.IsListing || !findings.Exists(finding => finding.Rule == FrontEndRules.UndeclaredName))
        {
            return findings;
        }

        Dictionary<SourceLocation, string> declarations = [];
        void Note(Expression? use, ParameterKind kind, DataType type)
        {
            var keyword =
                kind is ParameterKind.Entity or ParameterKind.Location or ParameterKind.Resource
                    ? kind.ToString().ToLowerInvariant()
                : kind == ParameterKind.Target ? "variable"
                : null;
            if (use is NameUse { Symbol: null, First: var name } && keyword is not null)
            {
                var typeName = type == DataType.Integer ? "integer" : "real";
                declarations[name.Location] =
                    kind == ParameterKind.Target ? $"{keyword} {name.Text}: {typeName}" : $"{keyword} {name.Text}";
            }
        }

        foreach (var field in model.Fields)
        {
            Note(field.Node as Expression, field.Parameter.Kind, default);
            foreach (var node in field.Nodes)
            {
                Note((node as Assignment)?.Target, ParameterKind.Target, (node as Assignment)?.Value.Type ?? default);
                Note((node as ResourceItem)?.Resource, ParameterKind.Resource, default);
                foreach (var (parameter, value) in (node as Command)?.Arguments ?? [])
                {
                    Note(
                        value,
                        parameter.Kind,
                        node is Command { Form.Name: "Inc" or "Dec" } step
                            ? step["amount"]?.Type ?? DataType.Integer
                            : DataType.Real
                    );
                }
            }
        }

        return findings.ConvertAll(finding =>
            finding.Rule == FrontEndRules.UndeclaredName && declarations.TryGetValue(finding.Location, out var line)
                ? finding.WithFix(Insertion(model, line))
                : finding
        );
    }

    // After the others of its table, so that no row's number changes.
    private static Fix Insertion(BoundModel model, string line)
    {
        var file = model.Text.File;
        var offset = model.Root.All(line.Split(' ')[0]).LastOrDefault() is { } last
            ? file.WholeLines(last.Extent).End
            : file.Text.Length;
        return Fix.Unsafe(
            $"Declare '{line}'",
            TextEdit.Insert(
                offset,
                (offset > 0 && file.Text[offset - 1] is not ('\r' or '\n') ? file.NewLine : "") + line + file.NewLine
            )
        );
    }
}
