using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>The cases that <see cref="Conversions.Convert"/> does not report itself.</summary>
internal static class ArgumentTypeRule
{
    public static readonly Rule Rule = new("argument-type", Severity.Error, "An argument of the wrong type.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = RuleExamples.Procedure("", "write( chr( 'A' ) )"),
        Remedy = "Pass a value of the parameter's type.",
    };

    public static Diagnostic MisplacedStream(SourceLocation stream) =>
        Rule.At(stream, "a '#' stream can only be the first argument of a built-in that reads or writes")
            .ErrorOnlyIf(false);

    /// <summary>An Integer for a <c>Var</c> parameter that is a Real, or the reverse.</summary>
    public static Diagnostic ConvertedReference(string subject, Parameter parameter, BoundExpression value)
    {
        var need = $"a variable of type {parameter.Type}, not {value.Type}";
        return Rule.At(value.Location, $"{subject} is passed by reference, so it needs {need}").ErrorOnlyIf(false);
    }
}
