using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class DuplicateDeclarationRule
{
    public static readonly Rule Rule = new(
        "duplicate-declaration",
        Severity.Error,
        "A name declared twice in one scope."
    )
    {
        Why = "Names ignore case, so `Total` and `total` are the same name.",
        Example = RuleExamples.Procedure("Var\n   total , Total : Real", "total = 1"),
        Remedy = "Remove or rename one.",
    };

    /// <summary>Reports two symbols of one name in one scope, unless the second may repeat the first.</summary>
    /// <param name="checkedFile">The file that has the scope. Either symbol may be in one that it includes.</param>
    public static void Check(BindingContext context, SourceFile checkedFile, ISymbol earlier, ISymbol later)
    {
        var first = earlier.Definition!.Value;
        var second = later.Definition!.Value;
        var mayRepeat =
            later.IsExtern() || later is VariableSymbol { Storage: Storage.BclVariable or Storage.Attribute };
        if (context.Unit.HasUnknownDirectives || (mayRepeat && first.File != second.File))
        {
            return;
        }

        var here = PlaceToReport(context, checkedFile, first, second);
        var message =
            here == first
                ? $"'{later.Name}' is also declared on {second.DescribeFor(here.File)}"
                : $"'{later.Name}' is already declared on {first.DescribeFor(here.File)}";
        // A head that we cannot read may only announce the subroutine.
        var certain =
            !mayRepeat
            && earlier is not SubroutineSymbol { Header.IsBroken: true }
            && earlier.Kind == later.Kind
            && earlier is not ConstantSymbol { IsDefine: true }
            && later is not ConstantSymbol { IsDefine: true };
        var finding = Rule.At(here, message).ErrorOnlyIf(certain);
        context.Report(finding with { SharedCause = $"{second.File.Path}:{second.Span}" });
    }

    public static Diagnostic Field(SourceLocation location, Token name, FieldSymbol earlier) =>
        Rule.At(location, $"'{name.Text}' is already a field, on line {earlier.Location.LineNumber}");

    // In the file being checked, even when the second one is in a file that it includes.
    private static SourceLocation PlaceToReport(
        BindingContext context,
        SourceFile checkedFile,
        SourceLocation first,
        SourceLocation second
    )
    {
        if (second.File == checkedFile)
        {
            return second;
        }

        if (first.File == checkedFile)
        {
            return first;
        }

        return context.IncludedFrom.Count > 0 && first.File != second.File ? context.IncludedFrom[0] : second;
    }
}
