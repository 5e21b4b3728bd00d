using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

internal static class TypeBinder
{
    public static SclType BindType(this BindingContext context, TypeSyntax syntax) =>
        syntax switch
        {
            PointerTypeSyntax pointer => new PointerType(context.BindType(pointer.Target)),
            ArrayTypeSyntax array => BindArray(context, array),
            _ => BindName(context, ((NamedTypeSyntax)syntax).Name),
        };

    public static Signature BindSignature(this BindingContext context, SignatureLine header)
    {
        context = context.For(header);
        List<Parameter> parameters = [];
        foreach (var group in header.Parameters)
        {
            var type = context.BindType(group.Type);
            var names = group.Names.Items.Select(name => name.IsMissing ? "" : name.Text).DefaultIfEmpty("");
            parameters.AddRange(names.Select(name => new Parameter(name, type, group.Var is not null)));
        }

        var unstated = header.IsBroken ? SclType.Unknown : SclType.Nothing;
        return new(parameters, header.Result is { } result ? context.BindType(result.Type) : unstated);
    }

    private static SclType BindName(BindingContext context, Token name)
    {
        if (name.IsMissing)
        {
            return SclType.Unknown;
        }

        // A define may stand for a type.
        var alias = context.Scope.Find(name.Text) is { } symbol and (ConstantSymbol { IsDefine: true } or OpaqueSymbol)
            ? symbol
            : null;
        var spelled = alias is ConstantSymbol { Syntax: NameExpression other } ? other.Name.Text : name.Text;
        if (context.Scope.FindStructure(spelled) is { } structure)
        {
            context.Record(name, structure);
            return structure;
        }

        if (Types.Named(spelled) is { } builtin)
        {
            context.Record(name, builtin);
            return builtin.Type;
        }

        if (alias is null)
        {
            context.RecordUnresolved(name, NameUse.Type);
        }

        return new UnknownType(name.Text);
    }

    private static SclType BindArray(BindingContext context, ArrayTypeSyntax array)
    {
        var sizes = array.Sizes.Items;
        var type = context.BindType(array.Element);
        for (var index = sizes.Length - 1; index >= 0; index--)
        {
            type = new ArrayType(type, BindLength(context, sizes[index]));
        }

        return sizes is [] ? new ArrayType(type, null) : type;
    }

    private static int? BindLength(BindingContext context, ExpressionSyntax syntax)
    {
        var size = context.Convert(
            context.BindValue(syntax),
            SclType.Integer,
            TypeMismatchRule.Rule,
            () => "an array's size"
        );
        if (size.Constant is int length and > 0)
        {
            return length;
        }

        if (!size.Descendants().Any(node => node is BoundUnknown or BoundBuiltinValue))
        {
            context.Report(TypeMismatchRule.ArraySize(size));
        }

        return null;
    }
}
