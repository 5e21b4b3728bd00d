using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Binds names, literals, indexes and fields.</summary>
internal static class ExpressionBinder
{
    /// <summary>Binds an expression that must have a value.</summary>
    public static BoundExpression BindValue(
        this BindingContext context,
        ExpressionSyntax syntax,
        SclType? wanted = null
    )
    {
        var value = context.BindExpression(syntax, wanted);
        return value.Type == SclType.Nothing ? context.Reject(TypeMismatchRule.NoValue(value), value) : value;
    }

    /// <param name="wanted">
    /// The type that the value is for, which decides what a native function is taken to return.
    /// </param>
    public static BoundExpression BindExpression(
        this BindingContext context,
        ExpressionSyntax syntax,
        SclType? wanted = null
    ) =>
        syntax switch
        {
            NameExpression name => BindName(context, name, NameUse.Value),
            LiteralExpression literal => BindLiteral(context, literal),
            ParenthesizedExpression parenthesized => context.BindValue(parenthesized.Inner, wanted),
            BinaryExpression binary => context.BindBinary(binary),
            UnaryExpression unary => context.BindUnary(unary),
            CallExpression call => context.BindCall(call, wanted),
            IndexExpression index => BindIndex(context, index, context.BindValue(index.Target)),
            FieldExpression field => BindField(context, field),
            FormattedExpression formatted => context.BindFormatted(formatted),
            _ => context.Reject(
                ArgumentTypeRule.MisplacedStream(context.At(syntax)),
                context.BindValue(((StreamExpression)syntax).Number)
            ),
        };

    /// <summary>Binds the left side of an assignment, or a loop's counter.</summary>
    public static BoundExpression BindTarget(this BindingContext context, ExpressionSyntax syntax)
    {
        var target = BindPlace(context, syntax);
        if (target.IsVariable)
        {
            return target;
        }

        return context.Reject(NotAssignableRule.For(context.Scope, syntax, target), target);
    }

    private static BoundExpression BindPlace(BindingContext context, ExpressionSyntax syntax) =>
        syntax switch
        {
            NameExpression name => BindName(context, name, NameUse.Assigned),
            IndexExpression index => BindIndex(context, index, BindPlace(context, index.Target)),
            _ => context.BindValue(syntax),
        };

    private static BoundExpression BindLiteral(BindingContext context, LiteralExpression literal) =>
        literal.Token.Kind switch
        {
            TokenKind.String => new BoundLiteral(context.At(literal), literal.Token.Content),
            TokenKind.Number => Constants.ParseNumber(literal.Token.Text) is var number and not double.PositiveInfinity
                ? new BoundLiteral(context.At(literal), number)
                : context.Reject(TypeMismatchRule.NumberTooLarge(context.At(literal))),
            _ => new BoundUnknown(context.At(literal), "this has a syntax error"),
        };

    private static BoundExpression BindName(BindingContext context, NameExpression syntax, NameUse use)
    {
        var name = syntax.Name;
        var location = context.At(syntax);
        var symbol = context.Scope.Find(name.Text);
        if (symbol is not null)
        {
            context.Record(name, symbol);
        }

        switch (symbol)
        {
            case VariableSymbol variable:
                return new BoundVariable(location, variable);
            // An include file may spell NULL out as 0, which would compare with no handle here.
            case ConstantSymbol when name.Is("NULL"):
                return new BoundBuiltinValue(location, SclCatalog.Value("NULL")!);
            case ConstantSymbol constant:
                return context.BindUse(constant, syntax);
            case SubroutineSymbol subroutine when use == NameUse.Assigned:
                return context.Reject(NotAssignableRule.Subroutine(location, name, subroutine));
            case SubroutineSymbol:
                return context.Reject(
                    UnknownSyntaxRule.Rule.At(
                        location,
                        $"'{name.Text}' is a subroutine; to call it, write '{name.Text}()'"
                    )
                );
            case OpaqueSymbol:
                return new BoundUnknown(location, $"LogicTools cannot read the declaration of '{name.Text}'");
        }

        if (
            SclCatalog.Value(name.Text) is { } builtin
            && (use != NameUse.Assigned || builtin.IsDocumented || builtin.Kind == Core.Editing.SymbolKind.Variable)
        )
        {
            context.Record(name, builtin);
            return new BoundBuiltinValue(location, builtin);
        }

        context.RecordUnresolved(name, use);
        return new BoundUnknown(location, $"'{name.Text}' is not declared, nor a built-in that LogicTools knows");
    }

    private static BoundExpression BindIndex(BindingContext context, IndexExpression syntax, BoundExpression target)
    {
        foreach (var item in syntax.Indexes.Items)
        {
            var location =
                context.ExpansionSite
                ?? context.File.At(
                    syntax.Span with
                    {
                        End = ReferenceEquals(item, syntax.Indexes.Items[^1]) ? syntax.Span.End : item.Span.End,
                    }
                );
            var index = context.Convert(
                context.BindValue(item),
                SclType.Integer,
                TypeMismatchRule.Rule,
                () => "an index"
            );
            if (target.Type is ArrayType)
            {
                target = new BoundElement(location, target, index);
            }
            else if (target.Type.IsUnknown)
            {
                target = Unknown(location, target, index);
            }
            else
            {
                target = context.Reject(TypeMismatchRule.NotAnArray(target), target, index);
            }
        }

        return target;
    }

    private static BoundExpression BindField(BindingContext context, FieldExpression syntax)
    {
        var target = context.BindValue(syntax.Target);
        var name = syntax.Name;
        var location = context.At(syntax);
        var owner = target.Type is PointerType pointer ? pointer.Target : target.Type;
        if (owner.IsUnknown || name.IsMissing)
        {
            return Unknown(location, target);
        }

        if (owner is not (StructureType or HandleType) || target.Type is PointerType { Target: HandleType })
        {
            return context.Reject(TypeMismatchRule.HasNoFields(target), target);
        }

        FieldOperatorRule.Check(context, syntax, target);
        switch (owner)
        {
            case StructureType structure when structure.Field(name.Text) is { } field:
                context.Record(name, field);
                return new BoundField(location, target, field);
            case HandleType when context.Scope.FindAttribute(name.Text) is { } attribute:
                context.Record(name, attribute);
                return new BoundAttributeField(location, target, attribute);
            case HandleType handle when Fields.Find(handle, name.Text) is { } builtin:
                context.Record(name, builtin);
                return new BoundHandleField(location, target, builtin);
            case not StructureType { IsIncomplete: true }:
                context.RecordUnresolved(name, NameUse.Field, owner);
                break;
        }

        return new BoundUnknown(location, $"LogicTools knows no field '{name.Text}' of {owner}", target);
    }

    /// <summary>An expression that is unknown because a part of it is, for that part's reason.</summary>
    public static BoundUnknown Unknown(SourceLocation location, params BoundExpression[] parts) =>
        parts.OfType<BoundUnknown>().FirstOrDefault() is { } cause
            ? new(cause.Location, cause.Reason, parts)
            : new(
                location,
                "LogicTools does not know the type "
                    + $"'{parts.Select(part => part.Type).FirstOrDefault(type => type.IsUnknown) ?? parts[0].Type}'",
                parts
            );
}
