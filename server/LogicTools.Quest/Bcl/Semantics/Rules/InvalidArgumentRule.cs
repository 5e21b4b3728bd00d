using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class InvalidArgumentRule
{
    public static readonly Rule Rule = new(
        "invalid-argument",
        Severity.Warning,
        "A value that its BCL command cannot take."
    )
    {
        Why = "It is out of range, or of the wrong kind, so in our engine the command fails.",
        ExampleLanguage = "bcl",
        Example = "CREATE SOURCE CLASS 'Dock'\nSET 'Dock' IAT TO 'exponential( 60'",
        Remedy = "The message says what is needed.",
    };

    public static BclMistake? CheckRange(BclLine line, BclArgument argument) =>
        Mistake(argument.Token.Span, BclProblems.OutOfRange(line, argument));

    /// <summary>Null unless the command sets a property that this kind of element lacks.</summary>
    public static BclMistake? CheckTarget(BclLine line, BclArgument argument, ModelSymbol target)
    {
        if (argument != line.Arguments[0] || target.ElementKind is not { } kind)
        {
            return null;
        }

        return Mistake(argument.Token.ValueSpan, line.Command!.Property?.ProblemWith(kind));
    }

    /// <summary>Null when the procedure can be called as the command will call it.</summary>
    public static BclMistake? CheckProcedure(BclLine line, BclArgument argument, SubroutineSymbol procedure)
    {
        var span = argument.Token.ValueSpan;
        if (line.Command!.Property is { } logic)
        {
            return Mistake(span, CompiledFiles.ProblemAsLogic(procedure, logic));
        }

        var lacksArguments = line["arguments"] is null && !line.HasHoles && procedure.Shape.Parameters.Count > 0;
        return lacksArguments ? new(Rule, span, $"'{procedure.Name}' needs arguments: {procedure.Signature}") : null;
    }

    /// <summary>Null unless the procedure is made a process logic, and nothing in it can wait.</summary>
    public static BclMistake? CheckWaits(BclLine line, BclArgument argument, SubroutineSymbol procedure)
    {
        var isProcessLogic = line.Command!.Property == ElementProperties.ProcessLogic;
        if (!isProcessLogic || procedure.Syntax is null || procedure.Bound.Body.Reach().Any(CallGraph.MayWait))
        {
            return null;
        }

        var message =
            $"'{procedure.Name}' never waits, so as a process logic it would be called again and again "
            + "with no time passing";
        return new(Rule, argument.Token.ValueSpan, message);
    }

    public static BclMistake InExpression(BclArgument argument, string problem) =>
        new(Rule, argument.Token.ValueSpan, $"in this SCL expression, {problem}");

    private static BclMistake? Mistake(TextSpan span, string? problem) =>
        problem is null ? null : new(Rule, span, problem);
}
