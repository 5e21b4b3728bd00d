using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Which values fit which types, and how sure we are when they do not.</summary>
internal static class Conversions
{
    /// <param name="subject">What wants the value, such as "'count'".</param>
    /// <param name="guessed">The built-in that wants it, if its signature is our guess.</param>
    public static BoundExpression Convert(
        this BindingContext context,
        BoundExpression value,
        SclType target,
        Rule rule,
        Func<string> subject,
        bool certain = true,
        string? guessed = null
    )
    {
        if (TryConvert(value, target) is { } converted)
        {
            return converted;
        }

        if (value.Type.Name.Equals(target.Name, StringComparison.OrdinalIgnoreCase))
        {
            return context.Reject(
                rule.At(value.Location, $"{subject()} needs {Describe(target)} with the fields that it has there")
                    .ErrorOnlyIf(false),
                value
            );
        }

        var message =
            value.Type == SclType.Nothing
                ? ReturnsNothing(value)
                : $"{subject()} needs {Describe(target)}, but this is {Describe(value.Type)}";
        var finding = rule.At(value.Location, message)
            .ErrorOnlyIf(certain && IsCertainMismatch(value.Type, target) && IsTypeCertain(value));
        return context.Reject(finding with { OutsideName = guessed ?? GuessedSource(value) }, value);
    }

    public static BoundExpression? TryConvert(BoundExpression value, SclType target)
    {
        var source = value.Type;
        if (source == target || source.IsUnknown)
        {
            return value;
        }

        return target switch
        {
            _ when source == SclType.Nothing => null,
            TypeFamily family => family.Contains(source) ? value : null,
            { IsUnknown: true } => new BoundUnknown(
                value.Location,
                $"LogicTools does not know the type '{target}'",
                value
            ),
            { IsNumber: true } when source.IsNumber => new BoundConversion(value, target),
            { IsReference: true } when source == SclType.Null => value,
            PointerType when value is BoundCall { Callee: var callee } && callee == Functions.New => new BoundCall(
                value.Location,
                callee,
                [],
                target
            ),
            _ => source.IsSameAs(target) ? value : null,
        };
    }

    /// <summary>Numbers are true unless 0, and pointers and handles unless NULL.</summary>
    public static BoundExpression AsCondition(this BindingContext context, BoundExpression value) =>
        value.Type.IsNumber || value.Type.IsReference
            ? value
            : context.Convert(value, SclType.Integer, TypeMismatchRule.Rule, () => "a condition");

    // A pointer or a handle may be just a number to QUEST.
    public static bool IsCertainMismatch(SclType left, SclType right) =>
        !(
            (left.IsReference || left.IsNumber)
            && (right.IsReference || right.IsNumber || right is TypeFamily { Name: "Handle" })
        ) && right is not TypeFamily { Name: "Printable" };

    /// <summary>False when the value's type comes from a catalog entry that we only inferred.</summary>
    public static bool IsTypeCertain(BoundExpression value) =>
        value switch
        {
            BoundCall call => call.Callee is BuiltinFunction builtin
                ? builtin.IsCertain && builtin.Shape.IsRoutine
                : call.Callee.IsCertain,
            BoundBuiltinValue builtin => builtin.Builtin.IsDocumented,
            BoundHandleField field => field.Builtin.IsDocumented,
            BoundAttributeField or BoundVariable { Symbol.Storage: Storage.Extern or Storage.System } => false,
            BoundElement element => IsTypeCertain(element.Array),
            BoundBinary binary => IsTypeCertain(binary.Left) && IsTypeCertain(binary.Right),
            BoundConversion conversion => IsTypeCertain(conversion.Operand),
            _ => true,
        };

    /// <summary>The built-in that gives the value, if its type is our guess.</summary>
    private static string? GuessedSource(BoundExpression value) =>
        value switch
        {
            BoundCall { Callee: BuiltinFunction { IsCertain: false } builtin } => builtin.Name,
            BoundHandleField { Builtin: { IsDocumented: false } field } => field.Name,
            _ => null,
        };

    public static string ReturnsNothing(BoundExpression call) =>
        $"'{((BoundCall)call).Callee.Name}' is a procedure, so it gives no value";

    public static string Describe(SclType type) =>
        type switch
        {
            TypeFamily { Name: "Simple" } => "a number or a String",
            TypeFamily { Name: "Printable" } => "a single value",
            TypeFamily { Name: "Strings" } => "a String or an array of them",
            TypeFamily family => $"a {family.Name.ToLowerInvariant()}",
            PointerType pointer => $"a pointer to {pointer.Target}",
            StructureType => $"the structure {type}",
            _ => type == SclType.Null ? "NULL" : Wording.WithArticle(type.Name),
        };
}
