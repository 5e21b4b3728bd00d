using System.Globalization;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Gives expressions their symbols, their types and, where it can, their values.</summary>
internal sealed class ExpressionBinder(NameScope scope, Findings findings)
{
    private readonly HashSet<Expression> bound = [];

    public SlotBinder Slots => field ??= new(scope, this, findings);

    public DataType Bind(Expression value)
    {
        if (bound.Add(value))
        {
            value.Type = value switch
            {
                Literal literal => BindLiteral(literal),
                NameUse name => BindName(name),
                Member member => BindMember(member),
                Call call => BindCall(call, call.Arguments),
                Cell cell => BindCell(cell),
                Bracketed bracketed => BindBracketed(bracketed),
                Unary unary => BindUnary(unary),
                Binary binary => BindBinary(binary),
                _ => Reject(value, FrontEndRules.TypeMismatch, $"'{value.First.Text}' is not a value"),
            };
        }

        return value.Type;
    }

    public DataType BindValue(Expression value) =>
        Bind(value) == DataType.None
            ? value.Type = Reject(value, FrontEndRules.TypeMismatch, $"'{value.First.Text}' has no type, so it gives no value")
            : value.Type;

    public DataType BindNumber(Expression value, string user) =>
        BindValue(value) == DataType.String
            ? Reject(value, FrontEndRules.TypeMismatch, $"{user} needs a number, but this is a string")
            : value.Type;

    public void BindFor(Expression target, Expression value)
    {
        var name = Wording.Quote(target.First.Text);
        if (target.Type is DataType.String or DataType.Unknown)
        {
            BindValue(value);
        }
        else
        {
            BindNumber(value, name);
        }

        WarnIfTruncated(target.Type, name, value);
    }

    // Rand() into an integer is the manual's own way to draw a whole number.
    public void WarnIfTruncated(DataType wanted, string holder, Expression value)
    {
        if (
            wanted == DataType.Integer
            && value.Type == DataType.Real
            && !(value.Constant is { } number && double.IsInteger(number))
            && !value.Descendants().Any(node => node is Call { Symbol: BuiltinFunction { Name: "Rand" or "Variable" } })
        )
        {
            var span = value.Site.Span;
            var fix =
                value.First.Use is null && value.Last.Use is null
                    ? Fix.Unsafe("Round it", TextEdit.Insert(span.Start, "Round("), TextEdit.Insert(span.End, ")"))
                    : null;
            var rule = FrontEndRules.RealTruncated;
            findings.Add(
                MakesFraction(value) ? rule : rule with { Severity = Severity.Info },
                value,
                $"{holder} is an integer, so this loses its fraction; use Round() or Trunc(), or make it real",
                fix: fix
            );
        }
    }

    // A real that is only looked up, in a variable, an array or a table function, is often a whole number.
    private static bool MakesFraction(Expression value) =>
        value
            .Descendants()
            .Any(node =>
                node is Binary { Operator: "/" or "**" }
                || node is Literal { Type: DataType.Real }
                || node is Expression { Type: DataType.Real, Symbol: BuiltinFunction or Symbol { Is: NameKind.Distribution } }
            );

    private static DataType BindLiteral(Literal literal)
    {
        if (literal.First.Kind == TokenKind.String)
        {
            return DataType.String;
        }

        literal.Constant = double.Parse(literal.First.Text, CultureInfo.InvariantCulture);
        return literal.First.Text.All(char.IsAsciiDigit) ? DataType.Integer : DataType.Real;
    }

    private DataType Reject(Node at, Rule rule, string message, bool certain = true)
    {
        findings.Add(rule, at, message, certain);
        return DataType.Unknown;
    }

    private DataType BindBracketed(Bracketed bracketed)
    {
        var type = Bind(bracketed.Inner);
        (bracketed.Constant, bracketed.Denotes) = (bracketed.Inner.Constant, bracketed.Inner.Denotes);
        return type;
    }

    private DataType BindName(NameUse use)
    {
        var name = use.First;
        if (
            scope.Find(name.Text) is null
            && Functions.Find(name.Text) is { IsSystem: true } function
            && function.Parameters.All(parameter => parameter.IsOptional)
            && (!scope.Model.TrustsNames || Words.Reserved.Contains(name.Text) || function.NeedsNoBrackets)
        )
        {
            if (!function.NeedsNoBrackets)
            {
                findings.Add(
                    FrontEndRules.UnknownSyntax,
                    name,
                    $"a function is called with brackets, as in '{function.Name}()'",
                    meant: $"{name.Text}()"
                );
            }

            return BindCall(use, []);
        }

        var symbol = scope.Resolve(name, "", each => !each.IsCallable);
        use.Symbol = symbol;
        switch (symbol?.Is)
        {
            case null:
                return DataType.Unknown;
            case NameKind.Variable or NameKind.Attribute or NameKind.Local:
                return symbol.Type;
            case NameKind.Entity or NameKind.Location or NameKind.Resource:
                use.Denotes = symbol.Is;
                return DataType.Integer;
            case NameKind.Distribution:
                // Subroutines are seen without their brackets in real models, so this may be valid too.
                return Reject(use, FrontEndRules.WrongKind, $"'{symbol.Name}' is a distribution; call it as '{symbol.Name}()'", certain: false);
            case NameKind.Array:
                return Reject(use, FrontEndRules.TypeMismatch, $"'{symbol.Name}' is an array; name a cell, as in '{symbol.Name}[1]'");
            default:
                return Reject(
                    use,
                    FrontEndRules.WrongKind,
                    $"'{symbol.Name}' is {Wording.WithArticle(symbol.Is.Noun())}{(symbol.IsCallable ? $"; call it as '{symbol.Name}()'" : ", which has no value")}"
                );
        }
    }

    private DataType BindMember(Member member)
    {
        var owner = scope.Resolve(member.First, "", symbol => symbol.Is is NameKind.Network or NameKind.Location);
        member.Owner.Symbol = owner;
        switch (owner?.Is, member.Last.Kind)
        {
            case (null, _):
                return DataType.Unknown;
            case (NameKind.Network, TokenKind.Word):
                member.Symbol = scope.Resolve(member.Last, scope.Model.Names.NodesOf(owner.Record!), $"'{owner.Name}' has no node");
                return member.Symbol is null ? DataType.Unknown : DataType.Integer;
            case (NameKind.Location, TokenKind.Number) when int.TryParse(member.Last.Text, CultureInfo.InvariantCulture, out _):
                member.Denotes = NameKind.Location;
                return DataType.Integer;
            default:
                return Reject(
                    member,
                    FrontEndRules.WrongKind,
                    "a dot comes only between a network and its node, or a location and the number of its unit",
                    certain: owner.Is != NameKind.Resource
                );
        }
    }

    private DataType BindCell(Cell cell)
    {
        cell.Indexes.ToList().ForEach(index => BindNumber(index, "an index"));
        var array = scope.Resolve(cell.First, "an array", symbol => symbol.Is == NameKind.Array);
        if (array is not { Is: NameKind.Array })
        {
            return array is null
                ? DataType.Unknown
                : Reject(cell, FrontEndRules.WrongKind, $"'{array.Name}' is {Wording.WithArticle(array.Is.Noun())}, not an array");
        }

        cell.Symbol = array;
        return array.Type;
    }

    private DataType BindCall(Expression call, IReadOnlyList<Expression> arguments)
    {
        var name = call.First;
        var (declared, builtin) = (scope.Find(name.Text), Functions.Find(name.Text));
        call.Symbol = declared is { IsCallable: true } ? declared : builtin;
        if (call.Symbol is null)
        {
            arguments
                .Where(argument => argument is not Keyword)
                .ToList()
                .ForEach(argument => scope.Mention(argument.Descendants().Select(node => node.First)));
            if (declared is null)
            {
                scope.ReportFunction(name);
            }
            else
            {
                scope.Record(name, declared);
            }

            return declared is null
                ? DataType.Unknown
                : Reject(
                    call,
                    FrontEndRules.WrongKind,
                    $"'{declared.Name}' is {Wording.WithArticle(declared.Is.Noun())}{(declared.Is == NameKind.Array ? "; its indexes go in [ ]" : ", so it cannot be called")}"
                );
        }

        scope.Record(name, call.Symbol);
        builtin = call.Symbol as BuiltinFunction;
        var parameters = builtin?.Parameters ?? declared!.Parameters;
        var (least, most) = (
            parameters.Count(parameter => !parameter.IsOptional),
            parameters is [.., { Repeats: true }] ? int.MaxValue : parameters.Count
        );
        if (arguments.Count < least || arguments.Count > most)
        {
            scope.Mention(arguments.SelectMany(argument => argument.Descendants()).Select(node => node.First));
            var expected =
                least == most ? Wording.Count(least, "argument")
                : arguments.Count < least ? $"at least {Wording.Count(least, "argument")}"
                : $"at most {Wording.Count(most, "argument")}";
            var signature = call.Symbol.Signature;
            call.Symbol = null;
            return Reject(
                call,
                FrontEndRules.ArgumentCount,
                $"'{name.Text}' takes {expected}, but has {arguments.Count} here: {signature}",
                builtin?.Evidence != Evidence.Inferred && builtin?.Name != "Rand"
            );
        }

        foreach (var (index, argument) in arguments.Index())
        {
            Slots.Bind(parameters[Math.Min(index, parameters.Count - 1)], argument);
        }

        if (declared is { Is: NameKind.Subroutine })
        {
            foreach (var (parameter, argument) in declared.Record!.All("parameter").Zip(arguments))
            {
                WarnIfTruncated(ModelNames.TypeOf(parameter), $"'{parameter.Name}'", argument);
            }
        }

        call.Denotes = builtin?.Denotes;
        return builtin?.Result ?? (declared!.Is == NameKind.Distribution ? TypeOfDraws(declared.Record!) : declared.Type);
    }

    private DataType TypeOfDraws(Record distribution) =>
        distribution.Word("type") == "discrete"
        && distribution.Children.TrueForAll(point => scope.Model[point, "value"]?.Constant is { } value && double.IsInteger(value))
            ? DataType.Integer
            : DataType.Real;

    private DataType BindUnary(Unary unary)
    {
        if (unary.First.Is("$"))
        {
            BindValue(unary.Operand);
            return DataType.String;
        }

        var type = BindNumber(unary.Operand, unary.First.Description);
        unary.Constant =
            unary.Operand.Constant is not { } value ? null
            : unary.First.Is("Not") ? (value == 0 ? 1 : 0)
            : unary.First.Is("-") ? -value
            : value;
        return unary.First.Is("Not") ? DataType.Integer : type;
    }

    private DataType BindBinary(Binary binary)
    {
        var (left, right, sign) = (BindValue(binary.Left), BindValue(binary.Right), binary.Operator);
        var compares = sign is "=" or "<>" or "<" or "<=" or ">" or ">=";
        if (sign == "$")
        {
            return DataType.String;
        }

        if (left == DataType.Unknown || right == DataType.Unknown)
        {
            return compares || sign is "and" or "or" ? DataType.Integer : DataType.Unknown;
        }

        if ((left == DataType.String || right == DataType.String) && !(compares && left == right))
        {
            var hasName = binary.Left.Denotes is not null || binary.Right.Denotes is not null;
            return Reject(
                binary,
                FrontEndRules.TypeMismatch,
                compares
                    ? "a string cannot be compared with a number"
                    : $"'{sign}' needs numbers{(sign == "+" ? "; '$' joins strings" : "")}",
                certain: !hasName
            );
        }

        binary.Constant =
            (binary.Left.Constant, binary.Right.Constant) is ({ } first, { } second)
            && Calculate(first, sign, second) is var value
            && double.IsFinite(value)
                ? value
                : null;
        if (sign is "/" or "mod" && binary.Right.Constant == 0)
        {
            findings.Add(FrontEndRules.ValueOutOfRange, binary, "this divides by zero", certain: false);
        }

        return sign is "/" or "**" ? DataType.Real
            : compares || sign is "and" or "or" || (left, right) is (DataType.Integer, DataType.Integer) ? DataType.Integer
            : DataType.Real;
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
