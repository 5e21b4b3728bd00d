using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class CallBinder
{
    /// <summary>
    /// What a call of the name means: the subroutine's definition where we can find it, else its Extern entry, a
    /// built-in, or a symbol that cannot be called. Null when the name means nothing.
    /// </summary>
    public static ISymbol? FindCallee(this FileScope unit, Scope scope, string name, out bool lacksExtern)
    {
        lacksExtern = false;
        var declared = scope.Find(name);
        if (!unit.IsComplete)
        {
            return declared ?? (ISymbol?)SclCatalog.Function(name);
        }

        if (declared is ConstantSymbol { IsDefine: true, Syntax: NameExpression other })
        {
            declared = scope.Find(other.Name.Text);
            name = other.Name.Text;
        }

        // A variable may share a name with a routine, as 'index' often does.
        switch (
            declared is VariableSymbol or ConstantSymbol && unit.Find(name) is SubroutineSymbol hidden
                ? hidden
                : declared
        )
        {
            case SubroutineSymbol { Syntax: not null } defined:
                return defined;
            case SubroutineSymbol entry:
                return unit.Project.FindDefinition(entry, unit.Root) ?? entry;
            case OpaqueSymbol { IsExtern: true } entry:
                return unit.Project.FindExport(entry.Name, unit.Root) as SubroutineSymbol ?? (ISymbol)entry;
            case OpaqueSymbol opaque:
                return opaque;
        }

        // A routine in USERDEF wins over a built-in of the same name that we have only inferred.
        var builtin = SclCatalog.Function(name);
        if (
            builtin is not { IsDocumented: true }
            && declared is null
            && unit.Project.FindInUserDef(name, unit.Root) is SubroutineSymbol library
        )
        {
            lacksExtern = true;
            return library;
        }

        return builtin ?? (ISymbol?)declared;
    }

    public static BoundExpression BindCall(this BindingContext context, CallExpression syntax, SclType? wanted)
    {
        if (syntax.Callee is NameExpression { Name: var name })
        {
            return context.BindCall(name, syntax.Arguments.Items, context.At(syntax), wanted);
        }

        // A popup is called through a handle in some way that is not published.
        var callee = context.BindValue(syntax.Callee);
        BoundExpression[] parts = [callee, .. BindLoosely(context, syntax.Arguments.Items)];
        return callee.Type.IsUnknown
            ? ExpressionBinder.Unknown(context.At(syntax), parts)
            : context.Reject(TypeMismatchRule.NotCallable(callee), parts);
    }

    public static BoundExpression BindCall(
        this BindingContext context,
        Token name,
        ExpressionSyntax[] arguments,
        SourceLocation location,
        SclType? wanted = null
    )
    {
        var symbol = context.Unit.FindCallee(context.Scope, name.Text, out var lacksExtern);
        if (symbol is null)
        {
            context.RecordUnresolved(name, NameUse.Called);
            return new BoundUnknown(
                location,
                $"'{name.Text}' is not declared, nor a built-in that LogicTools knows",
                BindLoosely(context, arguments)
            );
        }

        context.Record(name, symbol);
        if (lacksExtern)
        {
            context.Log.UndeclaredCalls.Add((context.At(name), (SubroutineSymbol)symbol));
        }

        switch (symbol)
        {
            case VariableSymbol { Type.IsUnknown: false } or ConstantSymbol { IsDefine: false }:
                var notCallable = TypeMismatchRule.NotCallable(context.At(name), name, symbol);
                return context.Reject(notCallable, BindLoosely(context, arguments));
            case ICallable callee
            and not SubroutineSymbol { Header.IsBroken: true }
                when callee is BuiltinFunction || context.Unit.IsComplete:
                // With an Extern entry that disagrees, the call may follow the entry; that finding covers it.
                var followsEntry =
                    context.Scope.Find(name.Text) is SubroutineSymbol { Syntax: null } entry
                    && !entry.Shape.AgreesWith(callee.Shape);
                return followsEntry
                    ? new BoundUnknown(
                        location,
                        $"the Extern entry for '{name.Text}' disagrees with its {callee.Shape.Keyword}",
                        BindLoosely(context, arguments)
                    )
                    : BindArguments(context, callee, arguments, location, wanted);
            default:
                return new BoundUnknown(
                    location,
                    $"LogicTools cannot find or read the definition of '{name.Text}'",
                    BindLoosely(context, arguments)
                );
        }
    }

    public static BoundExpression BindFormatted(this BindingContext context, FormattedExpression syntax) =>
        BindArguments(
            context,
            Functions.Formatted,
            [syntax.Value, .. syntax.Sizes.Select(format => format.Size)],
            context.At(syntax),
            wanted: null
        );

    private static BoundExpression[] BindLoosely(BindingContext context, ExpressionSyntax[] arguments) =>
        [
            .. arguments.Select(argument =>
                context.BindExpression(argument is StreamExpression stream ? stream.Number : argument)
            ),
        ];

    private static BoundExpression BindArguments(
        BindingContext context,
        ICallable callee,
        ExpressionSyntax[] syntax,
        SourceLocation location,
        SclType? wanted
    )
    {
        var parameters = callee.Shape.Parameters;
        var hasStream = syntax is [StreamExpression, ..] && parameters is [{ IsStream: true }, ..];
        if (ArgumentCountRule.Check(callee, syntax.Length, hasStream, location) is { } wrongCount)
        {
            return context.Reject(wrongCount, BindLoosely(context, syntax));
        }

        var arguments = new BoundArgument[syntax.Length];
        for (var index = 0; index < syntax.Length; index++)
        {
            var parameter = parameters[callee.Shape.ParameterFor(index, hasStream)];
            var value = parameter.IsStream ? ((StreamExpression)syntax[index]).Number : syntax[index];
            arguments[index] = new(parameter, BindArgument(context, callee, parameter, index, value));
        }

        if (callee.Shape.Result == SclType.Number)
        {
            var call = new BoundCall(location, callee, arguments, SclType.Real);
            return arguments.All(argument => argument.Value is BoundConversion)
                ? new BoundConversion(call, SclType.Integer)
                : call;
        }

        return new BoundCall(
            location,
            callee,
            arguments,
            callee == Functions.CallNative ? NativeResult(arguments, wanted) : callee.Shape.Result
        );
    }

    // A library does not say what its functions return, so go by what the result is for and by what goes in.
    private static SclType NativeResult(BoundArgument[] arguments, SclType? wanted) =>
        wanted == SclType.String ? wanted
        : wanted != SclType.Integer && arguments.Any(argument => argument.Value.Type == SclType.Real) ? SclType.Real
        : SclType.Integer;

    private static BoundExpression BindArgument(
        BindingContext context,
        ICallable callee,
        Parameter parameter,
        int index,
        ExpressionSyntax syntax
    )
    {
        string Subject() =>
            parameter.Name.Length > 0
                ? $"'{parameter.Name}' of '{callee.Name}'"
                : $"argument {index + 1} of '{callee.Name}'";

        var value = context.BindValue(syntax, parameter.Type);
        if (parameter.IsByReference && ArgumentNotVariableRule.Check(callee, value, Subject) is { } notVariable)
        {
            return context.Reject(notVariable, value);
        }

        var guessed = callee is BuiltinFunction { IsCertain: false } ? callee.Name : null;
        var converted = context.Convert(
            value,
            parameter.Type,
            ArgumentTypeRule.Rule,
            Subject,
            callee.IsCertain,
            guessed
        );
        if (parameter.IsByReference && converted is BoundConversion && converted != value)
        {
            return context.Reject(ArgumentTypeRule.ConvertedReference(Subject(), parameter, value), value);
        }

        return converted;
    }
}
