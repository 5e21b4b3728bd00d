using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Checks that what fills a place is of the kind that the place takes.</summary>
internal sealed class ArgumentBinder(NameScope scope, ExpressionBinder values, Findings findings)
{
    public static bool Fits(ParameterKind parameter, NameKind kind) =>
        parameter switch
        {
            ParameterKind.LocationOrResource => kind is NameKind.Location or NameKind.Resource,
            ParameterKind.Target => kind is NameKind.Variable or NameKind.Attribute or NameKind.Array or NameKind.Local,
            ParameterKind.Call => kind == NameKind.Subroutine,
            _ => parameter.ToString() == kind.ToString(),
        };

    public static bool Fits(ParameterKind parameter, Symbol symbol) =>
        Fits(parameter, symbol.Is)
        || (
            parameter == ParameterKind.Calendar && symbol.Is == NameKind.File && symbol.Record!.Word("type") == "shift"
        );

    public Expression Bind(Parameter parameter, ExpressionSyntax syntax)
    {
        var isRequest = parameter.Kind is >= ParameterKind.Requests and <= ParameterKind.Holdings;
        return syntax switch
        {
            KeywordSyntax when parameter.Also is not null || parameter.Kind == ParameterKind.TimeUnit => new Keyword(
                syntax.First
            ),
            UnreadableSyntax unreadable => BindUnreadable(unreadable),
            SequenceSyntax menu when parameter.Kind == ParameterKind.Menu => new Sequence(
                [.. menu.Items.Select(BindMenuItem)]
            ),
            SequenceSyntax list => new Sequence([.. list.Items.Select(item => Bind(parameter, item))]),
            ResourceItemSyntax item => BindResourceItem(item),
            BinarySyntax both when isRequest => new Binary(
                Bind(parameter, both.Left),
                both.Sign,
                Bind(parameter, both.Right)
            ),
            BracketedSyntax group when isRequest => new Bracketed(
                group.First,
                Bind(parameter, group.Inner),
                group.Last
            ),
            DurationSyntax time => BindTime(parameter, time),
            _ => BindSingle(parameter, syntax),
        };
    }

    /// <param name="onlyAmount">The amount of a time with one part, when that has been bound already.</param>
    public Duration BindTime(Parameter parameter, DurationSyntax syntax, Expression? onlyAmount = null)
    {
        List<(Expression Amount, double? Seconds)> parts = new(syntax.Parts.Count);
        foreach (var (amount, seconds) in syntax.Parts)
        {
            parts.Add((values.RequireNumber(onlyAmount ?? values.Bind(amount), "a time"), seconds));
        }

        // An arrival's offset or variation may be negative, which makes it come early.
        if (parts is [({ Constant: < 0 }, _)] && parameter.Name is not ("offset" or "variation"))
        {
            ValueOutOfRangeRule.NegativeTime(findings, syntax.Range);
        }

        return new(syntax.First, parts, syntax.Last) { Type = DataType.Real };
    }

    public Expression BindTarget(ExpressionSyntax syntax, bool takesVariableCall)
    {
        if (syntax is NameSyntax && scope.Find(syntax.First.Text) is null)
        {
            scope.Resolve(syntax.First, "", symbol => Fits(ParameterKind.Target, symbol.Is));
            return new NameUse(syntax.First);
        }

        var target = values.Bind(syntax);
        NotAssignableRule.Check(findings, target, takesVariableCall);
        return target;
    }

    private Unreadable BindUnreadable(UnreadableSyntax syntax)
    {
        scope.Mention(syntax.Tokens);
        return new(syntax.Tokens);
    }

    private Expression BindMenuItem(ExpressionSyntax item, int index) =>
        Bind(index % 2 == 0 ? StandardParameters.Message : StandardParameters.Number, item);

    private ResourceItem BindResourceItem(ResourceItemSyntax item) =>
        new(
            BindOptional(StandardParameters.Quantity, item.Quantity),
            Bind(StandardParameters.Resource, item.Resource),
            BindOptional(StandardParameters.Priority, item.Priority),
            BindOptional(StandardParameters.Time, item.Time),
            item.Last
        );

    private Expression? BindOptional(Parameter parameter, ExpressionSyntax? syntax) =>
        syntax is null ? null : Bind(parameter, syntax);

    private Expression BindSingle(Parameter parameter, ExpressionSyntax syntax) =>
        parameter.Kind switch
        {
            ParameterKind.TimeUnit => RejectAsUnit(parameter, syntax),
            ParameterKind.Target => BindTarget(syntax, takesVariableCall: false),
            ParameterKind.Call => BindActivated(syntax),
            ParameterKind.Message => values.BindValue(syntax),
            _ => parameter.NamesSomething ? BindName(parameter, syntax) : BindNumber(parameter, syntax),
        };

    private Expression RejectAsUnit(Parameter parameter, ExpressionSyntax syntax)
    {
        var value = values.Bind(syntax);
        if (value.Type != DataType.Unknown)
        {
            TypeMismatchRule.Unexpected(findings, value, parameter);
        }

        return value;
    }

    private Expression BindActivated(ExpressionSyntax syntax)
    {
        var value = values.Bind(syntax);
        if (value.Symbol is not (null or Symbol { Is: NameKind.Subroutine }))
        {
            WrongKindRule.NotActivatable(findings, value);
        }

        return value;
    }

    private Expression BindNumber(Parameter parameter, ExpressionSyntax syntax)
    {
        var user =
            parameter.Kind == ParameterKind.Condition ? "a condition" : $"the {parameter.Name.Replace('_', ' ')}";
        var value = values.BindNumber(syntax, user);
        ValueOutOfRangeRule.CheckArgument(findings, parameter, value);
        return value;
    }

    private Expression BindName(Parameter parameter, ExpressionSyntax syntax)
    {
        var name = syntax.First;
        var mayBeWorkedOut =
            parameter.Kind <= ParameterKind.LocationOrResource && parameter is not Field { LogicKind: LogicKind.Once };
        return syntax switch
        {
            BracketedSyntax outer => new Bracketed(outer.First, BindName(parameter, outer.Inner), outer.Last),
            NameSyntax when parameter.Kind is ParameterKind.Label or ParameterKind.Node => BindLabelOrNode(
                parameter,
                name
            ),
            NameSyntax when !(mayBeWorkedOut && HoldsNumber(name)) => BindDeclaredName(parameter, name),
            _ => BindWorkedOutName(parameter, syntax, mayBeWorkedOut),
        };
    }

    private bool HoldsNumber(Token name) =>
        scope.Find(name.Text) is { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local };

    private NameUse BindLabelOrNode(Parameter parameter, Token name)
    {
        Symbol? symbol = null;
        if (parameter.Kind == ParameterKind.Label)
        {
            symbol = scope.Resolve(name, null, "this logic has no label");
        }
        else if (scope.Network is { } network)
        {
            symbol = scope.Resolve(name, scope.Model.Names.NodesOf(network), $"'{network.Name}' has no node");
        }

        return new(name) { Symbol = symbol, Denotes = symbol?.Is };
    }

    private NameUse BindDeclaredName(Parameter parameter, Token name)
    {
        if (scope.Resolve(name, parameter.Expectation, each => Fits(parameter.Kind, each)) is not { } symbol)
        {
            return new(name);
        }

        var fits = Fits(parameter.Kind, symbol);
        if (!fits)
        {
            WrongKindRule.OtherName(findings, name, symbol, parameter);
        }

        return new(name)
        {
            Symbol = symbol,
            Type = DataType.Integer,
            Denotes = fits ? symbol.Is : null,
        };
    }

    private Expression BindWorkedOutName(Parameter parameter, ExpressionSyntax syntax, bool isAllowed)
    {
        var value = values.Bind(syntax);
        var fits = isAllowed && value.Denotes is { } kind && Fits(parameter.Kind, kind);
        if (value.Type != DataType.Unknown && !fits)
        {
            WrongKindRule.NoName(findings, parameter, value, isAllowed);
        }
        else if (value is Member && parameter is Field)
        {
            WrongKindRule.Unit(findings, value);
        }

        return value;
    }
}
