using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>The binder meets a circle while it works out a value or a size.</summary>
internal static class CircularDefinitionRule
{
    public static readonly Rule Rule = new(
        "circular-definition",
        Severity.Error,
        "A constant, define or structure that is defined by itself."
    )
    {
        Why = "It has no value or size.",
        Example = RuleExamples.Procedure("Const\n   size size + 1", "write( size )"),
        Remedy = "Give it a value. A structure can hold a pointer to its own type.",
    };

    public static Diagnostic Constant(ConstantSymbol constant) =>
        Rule.At(constant.Location, $"'{constant.Name}' is defined by itself").ErrorOnlyIf(!constant.IsDefine);

    public static Diagnostic Structure(SourceLocation fieldType, StructureType structure) =>
        Rule.At(
            fieldType,
            $"structure '{structure.Name}' contains itself; a pointer, '@{structure.Name}', can refer to another one"
        );
}
