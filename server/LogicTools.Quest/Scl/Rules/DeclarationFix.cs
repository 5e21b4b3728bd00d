using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>Declares a name that is assigned, with the type of what it is given.</summary>
internal static class DeclarationFix
{
    public static Fix? For(SclModel model, UnresolvedName name)
    {
        if (
            model.Subroutines.FirstOrDefault(each => each.Scope == name.Scope && each.File == name.Location.File)
            is not { Syntax.Begin: { } begin } subroutine
        )
        {
            return null;
        }

        bool IsName(BoundExpression target) =>
            target is BoundUnknown && target.Location.Text.Equals(name.Name, StringComparison.OrdinalIgnoreCase);
        var types = subroutine
            .Nodes.SelectMany(node =>
                node switch
                {
                    BoundAssignment assignment when IsName(assignment.Target) => [assignment.Value.Type],
                    BoundFor loop when IsName(loop.Counter) => [loop.From.Type],
                    BoundCall call => call
                        .Arguments.Where(argument => IsName(argument.Value) && argument.Parameter.IsByReference)
                        .Select(argument => argument.Parameter.Type),
                    _ => [],
                }
            )
            .Where(type =>
                type != SclType.Unknown && type != SclType.Null && type != SclType.Nothing && type is not ArrayType
            )
            .ToList();
        if ((types.Contains(SclType.Real) ? SclType.Real : types.FirstOrDefault()) is not { } inferred)
        {
            return null;
        }

        var file = subroutine.File;
        var entry = $"{name.Name} : {inferred}";
        var margin = file.IndentationAt(begin.Span.Start);
        var last = subroutine
            .Syntax.Declarations.OfType<SectionSyntax>()
            .LastOrDefault(section => section.Kind == Keyword.Var)
            ?.Entries.OfType<VariableLine>()
            .LastOrDefault();
        return Fix.Unsafe(
            $"Declare '{entry}'",
            last is not null
                ? TextEdit.Insert(last.EndOfLine!.Span.End, file.IndentationAt(last.Span.Start) + entry + file.NewLine)
                : TextEdit.Insert(
                    file.WholeLines(begin.Span).Start,
                    $"{margin}Var{file.NewLine}{margin}{new string(' ', SclLayout.IndentSize)}{entry}{file.NewLine}"
                )
        );
    }
}
