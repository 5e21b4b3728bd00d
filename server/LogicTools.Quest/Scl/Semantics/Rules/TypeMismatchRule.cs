using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>The cases that <see cref="Conversions.Convert"/> does not report itself.</summary>
internal static class TypeMismatchRule
{
    public static readonly Rule Rule = new("type-mismatch", Severity.Error, "A value used as something that it is not.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = RuleExamples.Procedure("Var\n   count : Integer", "count = 'ten'"),
        Remedy = "Convert the value, or change the declaration.",
    };

    public static Diagnostic NoValue(BoundExpression call) =>
        Rule.At(call.Location, Conversions.ReturnsNothing(call)).ErrorOnlyIf(Conversions.IsTypeCertain(call));

    public static Diagnostic ProcedureResult(BoundExpression value, SubroutineSymbol procedure) =>
        Rule.At(value.Location, $"'{procedure.Name}' is a procedure, so it cannot return a value");

    public static Diagnostic NumberTooLarge(SourceLocation number) =>
        Rule.At(number, "this number is too large for a Real");

    public static Diagnostic NotAnArray(BoundExpression target)
    {
        var hint = target.Type == SclType.String ? "; use substr() for a character" : "";
        var certain = (target.Type.IsNumber || target.Type is StructureType) && Conversions.IsTypeCertain(target);
        return Rule.At(target.Location, $"{WhatItIs(target)}, not an array{hint}").ErrorOnlyIf(certain);
    }

    public static Diagnostic HasNoFields(BoundExpression target) =>
        Rule.At(target.Location, $"{WhatItIs(target)}, which has no fields")
            .ErrorOnlyIf(!target.Type.IsReference && Conversions.IsTypeCertain(target));

    public static Diagnostic NotCallable(BoundExpression callee) =>
        Rule.At(callee.Location, $"{Wording.Quote(callee.Location.Text)} is not a routine").ErrorOnlyIf(false);

    public static Diagnostic NotCallable(SourceLocation location, Token name, ISymbol symbol) =>
        symbol is VariableSymbol { Type: ArrayType }
            ? Rule.At(location, $"'{name.Text}' is an array; its index goes in [ ]")
            : Rule.At(location, $"'{name.Text}' is not a routine").ErrorOnlyIf(false);

    public static Diagnostic BclVariable(VariableSymbol variable, BuiltinValue builtin) =>
        Rule.At(variable.Location, $"'{builtin.Name}' is {Conversions.Describe(builtin.Type)}").ErrorOnlyIf(false);

    public static Diagnostic ArrayWithoutSize(VariableSymbol variable) =>
        Rule.At(variable.Location, $"'{variable.Name}' needs a size; only a parameter can be 'Array[]'")
            .ErrorOnlyIf(false);

    public static Diagnostic ArraySize(BoundExpression size) =>
        Rule.At(size.Location, "an array's size must be a constant Integer, 1 or more")
            .ErrorOnlyIf(size.Constant is < 0 || size is BoundVariable);

    /// <param name="written">The operator, as it is spelled.</param>
    public static Diagnostic Operands(
        SourceLocation location,
        string written,
        Operator operation,
        BoundExpression left,
        BoundExpression right
    )
    {
        // No published code joins a number to a string, or compares a string with NULL, but none shows that
        // QUEST refuses to.
        var joinsNumber =
            operation == Operator.Add
            && (left.Type.IsNumber || right.Type.IsNumber)
            && (left.Type == SclType.String || right.Type == SclType.String);
        var certain =
            !joinsNumber
            && Conversions.IsCertainMismatch(left.Type, right.Type)
            && left.Type != SclType.Null
            && right.Type != SclType.Null
            && !(left.Type.IsAggregate && left.Type.IsSameAs(right.Type))
            && Conversions.IsTypeCertain(left)
            && Conversions.IsTypeCertain(right);
        var verb = operation >= Operator.Equal ? "compare" : "combine";
        var operands = $"{Conversions.Describe(left.Type)} with {Conversions.Describe(right.Type)}";
        var hint = joinsNumber ? "; str() turns a number into text" : "";
        return Rule.At(location, $"'{written}' cannot {verb} {operands}{hint}").ErrorOnlyIf(certain);
    }

    private static string WhatItIs(BoundExpression value) =>
        $"{Wording.Quote(value.Location.Text)} is {Conversions.Describe(value.Type)}";
}
