using System.Globalization;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Gives expressions their symbols, their types and, where it can, their values.</summary>
internal sealed class ExpressionBinder(NameScope scope, Findings findings)
{
    public ArgumentBinder Arguments => field ??= new(scope, this, findings);

    private CallBinder Calls => field ??= new(scope, this, findings);

    public Expression Bind(ExpressionSyntax syntax) =>
        syntax switch
        {
            LiteralSyntax literal => BindLiteral(literal.Token),
            NameSyntax name => BindName(name),
            MemberSyntax member => BindMember(member),
            CallSyntax call => Calls.Bind(call),
            CellSyntax cell => BindCell(cell),
            BracketedSyntax bracketed => BindBracketed(bracketed),
            UnarySyntax unary => BindUnary(unary),
            BinarySyntax binary => BindBinary(binary),
            _ => RejectKeyword(syntax),
        };

    public Expression BindValue(ExpressionSyntax syntax) => RequireValue(Bind(syntax));

    /// <param name="user">What needs the number, for the message.</param>
    public Expression BindNumber(ExpressionSyntax syntax, string user) => RequireNumber(Bind(syntax), user);

    public Expression RequireNumber(Expression value, string user)
    {
        if (value.Type == DataType.String)
        {
            TypeMismatchRule.StringForNumber(findings, value, user);
        }

        return RequireValue(value);
    }

    /// <summary>Binds a value that is to be stored under a name of the given type.</summary>
    public Expression BindFor(Token target, DataType type, ExpressionSyntax syntax)
    {
        var name = Wording.Quote(target.Text);
        var value = type is DataType.String or DataType.Unknown ? BindValue(syntax) : BindNumber(syntax, name);
        RealTruncatedRule.Check(findings, type, name, value);
        return value;
    }

    private static Literal BindLiteral(Token token)
    {
        if (token.Kind == TokenKind.String)
        {
            return new(token) { Type = DataType.String };
        }

        return new(token)
        {
            Type = token.Text.AsSpan().ContainsAnyExceptInRange('0', '9') ? DataType.Real : DataType.Integer,
            Constant = double.Parse(token.Text, CultureInfo.InvariantCulture),
        };
    }

    private Expression RequireValue(Expression value)
    {
        if (value.Type != DataType.None)
        {
            return value;
        }

        TypeMismatchRule.NoResult(findings, value);
        return value.WithUnknownType();
    }

    private Expression RejectKeyword(ExpressionSyntax word)
    {
        TypeMismatchRule.KeywordForValue(findings, word.Range);
        return Unbound.From(word);
    }

    private Bracketed BindBracketed(BracketedSyntax syntax)
    {
        var inner = Bind(syntax.Inner);
        return new(syntax.First, inner, syntax.Last)
        {
            Type = inner.Type,
            Constant = inner.Constant,
            Denotes = inner.Denotes,
        };
    }

    private NameUse BindName(NameSyntax syntax)
    {
        var name = syntax.Name;
        if (Calls.BindWithoutBrackets(name) is { } call)
        {
            return call;
        }

        var symbol = scope.Resolve(name, "", each => !each.IsCallable);
        switch (symbol?.Is)
        {
            case null:
                return new(name);
            case NameKind.Variable or NameKind.Attribute or NameKind.Local:
                return new(name) { Symbol = symbol, Type = symbol.Type };
            case NameKind.Entity or NameKind.Location or NameKind.Resource:
                return new(name)
                {
                    Symbol = symbol,
                    Type = DataType.Integer,
                    Denotes = symbol.Is,
                };
            default:
                WrongKindRule.NoValue(findings, syntax.Range, symbol);
                return new(name) { Symbol = symbol };
        }
    }

    private Member BindMember(MemberSyntax syntax)
    {
        var part = syntax.Part;
        var symbol = scope.Resolve(syntax.Owner, "", each => each.Is is NameKind.Network or NameKind.Location);
        var owner = new NameUse(syntax.Owner) { Symbol = symbol };
        switch (symbol?.Is, part.Kind)
        {
            case (null, _):
                return new(owner, part);
            case (NameKind.Network, TokenKind.Word):
                var node = scope.Resolve(
                    part,
                    scope.Model.Names.NodesOf(symbol.Record!),
                    $"'{symbol.Name}' has no node"
                );
                return new(owner, part) { Symbol = node, Type = node is null ? DataType.Unknown : DataType.Integer };
            case (NameKind.Location, TokenKind.Number)
                when int.TryParse(part.Text, CultureInfo.InvariantCulture, out _):
                return new(owner, part) { Type = DataType.Integer, Denotes = NameKind.Location };
            default:
                WrongKindRule.StrayDot(findings, syntax.Range, symbol);
                return new(owner, part);
        }
    }

    private Cell BindCell(CellSyntax syntax)
    {
        var indexes = syntax.Indexes.Select(index => BindNumber(index, "an index")).ToList();
        var symbol = scope.Resolve(syntax.Name, "an array", each => each.Is == NameKind.Array);
        if (symbol is { Is: NameKind.Array })
        {
            return new(syntax.Name, indexes, syntax.Last) { Symbol = symbol, Type = symbol.Type };
        }

        if (symbol is not null)
        {
            WrongKindRule.NotArray(findings, syntax.Range, symbol);
        }

        return new(syntax.Name, indexes, syntax.Last);
    }

    private Unary BindUnary(UnarySyntax syntax)
    {
        var sign = syntax.Sign;
        if (sign.Is("$"))
        {
            return new(sign, BindValue(syntax.Operand)) { Type = DataType.String };
        }

        var operand = BindNumber(syntax.Operand, sign.Description);
        if (sign.Is("Not"))
        {
            double? opposite = operand.Constant switch
            {
                null => null,
                0 => 1,
                _ => 0,
            };
            return new(sign, operand) { Type = DataType.Integer, Constant = opposite };
        }

        return new(sign, operand)
        {
            Type = operand.Type == DataType.String ? DataType.Unknown : operand.Type,
            Constant = sign.Is("-") ? -operand.Constant : operand.Constant,
        };
    }

    private Binary BindBinary(BinarySyntax syntax)
    {
        var left = BindValue(syntax.Left);
        var right = BindValue(syntax.Right);
        var sign = Binary.OperatorOf(syntax.Sign);
        Binary Typed(DataType type, double? constant = null) =>
            new(left, syntax.Sign, right) { Type = type, Constant = constant };

        if (sign == "$")
        {
            return Typed(DataType.String);
        }

        var compares = sign is "=" or "<>" or "<" or "<=" or ">" or ">=";
        var givesTruth = compares || sign is "and" or "or";
        if (left.Type == DataType.Unknown || right.Type == DataType.Unknown)
        {
            return Typed(givesTruth ? DataType.Integer : DataType.Unknown);
        }

        if ((left.Type == DataType.String || right.Type == DataType.String) && !(compares && left.Type == right.Type))
        {
            var hasName = left.Denotes is not null || right.Denotes is not null;
            TypeMismatchRule.StringOperand(findings, syntax.Range, sign, compares, hasName);
            return Typed(DataType.Unknown);
        }

        if (sign is "/" or "mod" && right.Constant == 0)
        {
            ValueOutOfRangeRule.DivisionByZero(findings, syntax.Range);
        }

        var staysWhole = sign is not ("/" or "**") && left.Type == DataType.Integer && right.Type == DataType.Integer;
        return Typed(givesTruth || staysWhole ? DataType.Integer : DataType.Real, Fold(left, sign, right));
    }

    private static double? Fold(Expression left, string sign, Expression right)
    {
        if (left.Constant is not { } first || right.Constant is not { } second)
        {
            return null;
        }

        var value = Calculate(first, sign, second);
        return double.IsFinite(value) ? value : null;
    }

    private static double Calculate(double left, string sign, double right) =>
        sign switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => left / right,
            "mod" => left % right,
            "**" => Math.Pow(left, right),
            _ => sign switch
            {
                "and" => left != 0 && right != 0,
                "or" => left != 0 || right != 0,
                "=" => left == right,
                "<>" => left != right,
                "<" => left < right,
                "<=" => left <= right,
                ">" => left > right,
                _ => left >= right,
            }
                ? 1
                : 0,
        };
}
