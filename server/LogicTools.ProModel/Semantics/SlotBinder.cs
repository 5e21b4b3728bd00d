using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Checks that what fills a place is of the kind that the place takes.</summary>
internal sealed class SlotBinder(NameScope scope, ExpressionBinder values, Findings findings)
{
    public static bool Fits(SlotKind slot, NameKind kind) =>
        slot switch
        {
            SlotKind.LocationOrResource => kind is NameKind.Location or NameKind.Resource,
            SlotKind.Target => kind is NameKind.Variable or NameKind.Attribute or NameKind.Array or NameKind.Local,
            SlotKind.Call => kind == NameKind.Subroutine,
            _ => slot.ToString() == kind.ToString(),
        };

    public static bool Fits(SlotKind slot, Symbol symbol) =>
        Fits(slot, symbol.Is)
        || (slot == SlotKind.Calendar && symbol.Is == NameKind.File && symbol.Record!.Word("type") == "shift");

    public Expression Bind(Slot slot, ExpressionSyntax syntax)
    {
        var isRequest = slot.Kind is >= SlotKind.Requests and <= SlotKind.Holdings;
        return syntax switch
        {
            KeywordSyntax when slot.Also is not null || slot.Kind == SlotKind.TimeUnit => new Keyword(syntax.First),
            UnreadableSyntax unreadable => BindUnreadable(unreadable),
            SequenceSyntax menu when slot.Kind == SlotKind.Menu => new Sequence([.. menu.Items.Select(BindMenuItem)]),
            SequenceSyntax list => new Sequence([.. list.Items.Select(item => Bind(slot, item))]),
            ResourceItemSyntax item => BindResourceItem(item),
            BinarySyntax both when isRequest => new Binary(Bind(slot, both.Left), both.Sign, Bind(slot, both.Right)),
            BracketedSyntax group when isRequest => new Bracketed(group.First, Bind(slot, group.Inner), group.Last),
            DurationSyntax time => BindTime(slot, time),
            _ => BindSingle(slot, syntax),
        };
    }

    /// <param name="onlyAmount">The amount of a time with one part, when that has been bound already.</param>
    public Duration BindTime(Slot slot, DurationSyntax syntax, Expression? onlyAmount = null)
    {
        List<(Expression Amount, double? Seconds)> parts = new(syntax.Parts.Count);
        foreach (var (amount, seconds) in syntax.Parts)
        {
            parts.Add((values.RequireNumber(onlyAmount ?? values.Bind(amount), "a time"), seconds));
        }

        // An arrival may come early.
        if (parts is [({ Constant: < 0 }, _)] && slot.Name is not ("offset" or "variation"))
        {
            findings.Add(FrontEndRules.ValueOutOfRange, syntax.Range, "a negative time counts as 0", certain: false);
        }

        return new(syntax.First, parts, syntax.Last) { Type = DataType.Real };
    }

    public Expression BindTarget(ExpressionSyntax syntax, bool takesVariableCall)
    {
        if (syntax is NameSyntax && scope.Find(syntax.First.Text) is null)
        {
            scope.Resolve(syntax.First, "", symbol => Fits(SlotKind.Target, symbol.Is));
            return new NameUse(syntax.First);
        }

        var target = values.Bind(syntax);
        var problem = (target, target.Symbol) switch
        {
            (Call, BuiltinFunction { Name: "Variable" }) => takesVariableCall
                ? null
                : "Variable() can be assigned only with '='",
            (NameUse or Cell, null)
            or (
                NameUse
                    or Cell,
                Symbol { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local or NameKind.Array }
            ) => null,
            (_, Symbol other) => $"'{other.Name}' is {Wording.WithArticle(other.Is.Noun())}, so it cannot be assigned",
            _ => "this is not a variable, an attribute or an array's cell, so it cannot be assigned",
        };
        if (problem is not null)
        {
            findings.Add(FrontEndRules.NotAssignable, target, problem);
        }

        return target;
    }

    private Unreadable BindUnreadable(UnreadableSyntax syntax)
    {
        scope.Mention(syntax.Tokens);
        return new(syntax.Tokens);
    }

    private Expression BindMenuItem(ExpressionSyntax item, int index) =>
        Bind(index % 2 == 0 ? StandardSlots.Message : StandardSlots.Number, item);

    private ResourceItem BindResourceItem(ResourceItemSyntax item) =>
        new(
            BindOptional(StandardSlots.Quantity, item.Quantity),
            Bind(StandardSlots.Resource, item.Resource),
            BindOptional(StandardSlots.Priority, item.Priority),
            BindOptional(StandardSlots.Time, item.Time),
            item.Last
        );

    private Expression? BindOptional(Slot slot, ExpressionSyntax? syntax) => syntax is null ? null : Bind(slot, syntax);

    private Expression BindSingle(Slot slot, ExpressionSyntax syntax) =>
        slot.Kind switch
        {
            SlotKind.TimeUnit => RejectAsUnit(slot, syntax),
            SlotKind.Target => BindTarget(syntax, takesVariableCall: false),
            SlotKind.Call => BindActivated(syntax),
            SlotKind.Message => values.BindValue(syntax),
            _ => slot.NamesSomething ? BindName(slot, syntax) : BindNumber(slot, syntax),
        };

    private Expression RejectAsUnit(Slot slot, ExpressionSyntax syntax)
    {
        var value = values.Bind(syntax);
        if (value.Type != DataType.Unknown)
        {
            findings.Add(FrontEndRules.TypeMismatch, value, $"expected {slot.Expectation}");
        }

        return value;
    }

    private Expression BindActivated(ExpressionSyntax syntax)
    {
        var value = values.Bind(syntax);
        if (value.Symbol is not (null or Symbol { Is: NameKind.Subroutine }))
        {
            var message = $"only a subroutine can be activated, and '{value.First.Text}' is none";
            findings.Add(FrontEndRules.WrongKind, value, message);
        }

        return value;
    }

    private Expression BindNumber(Slot slot, ExpressionSyntax syntax)
    {
        var user = slot.Kind == SlotKind.Condition ? "a condition" : $"the {slot.Name.Replace('_', ' ')}";
        var value = values.BindNumber(syntax, user);
        if (value.Constant is { } number && slot.ProblemWith(number) is { } problem)
        {
            findings.Add(
                FrontEndRules.ValueOutOfRange,
                value,
                problem,
                certain: number < 0 || slot.Kind != SlotKind.Count
            );
        }

        return value;
    }

    private Expression BindName(Slot slot, ExpressionSyntax syntax)
    {
        var name = syntax.First;
        var mayBeWorkedOut =
            slot.Kind <= SlotKind.LocationOrResource && slot is not Field { LogicKind: LogicKind.Once };
        return syntax switch
        {
            BracketedSyntax outer => new Bracketed(outer.First, BindName(slot, outer.Inner), outer.Last),
            NameSyntax when slot.Kind is SlotKind.Label or SlotKind.Node => BindLabelOrNode(slot, name),
            NameSyntax when !(mayBeWorkedOut && HoldsNumber(name)) => BindDeclaredName(slot, name),
            _ => BindWorkedOutName(slot, syntax, mayBeWorkedOut),
        };
    }

    private bool HoldsNumber(Token name) =>
        scope.Find(name.Text) is { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local };

    private NameUse BindLabelOrNode(Slot slot, Token name)
    {
        Symbol? symbol = null;
        if (slot.Kind == SlotKind.Label)
        {
            symbol = scope.Resolve(name, null, "this logic has no label");
        }
        else if (scope.Network is { } network)
        {
            symbol = scope.Resolve(name, scope.Model.Names.NodesOf(network), $"'{network.Name}' has no node");
        }

        return new(name) { Symbol = symbol, Denotes = symbol?.Is };
    }

    private NameUse BindDeclaredName(Slot slot, Token name)
    {
        if (scope.Resolve(name, slot.Expectation, each => Fits(slot.Kind, each)) is not { } symbol)
        {
            return new(name);
        }

        var fits = Fits(slot.Kind, symbol);
        if (!fits)
        {
            var what = $"'{symbol.Name}' is {Wording.WithArticle(symbol.Is.Noun())}";
            findings.Add(FrontEndRules.WrongKind, name, $"{what}, but {slot.Expectation} is needed here");
        }

        return new(name)
        {
            Symbol = symbol,
            Type = DataType.Integer,
            Denotes = fits ? symbol.Is : null,
        };
    }

    private Expression BindWorkedOutName(Slot slot, ExpressionSyntax syntax, bool isAllowed)
    {
        var value = values.Bind(syntax);
        var fits = isAllowed && value.Denotes is { } kind && Fits(slot.Kind, kind);
        if (value.Type != DataType.Unknown && !fits)
        {
            ReportNoName(slot, value, isAllowed);
        }
        else if (value is Member && slot is Field)
        {
            findings.Add(FrontEndRules.WrongKind, value, "a unit cannot be named here; name its location");
        }

        return value;
    }

    private void ReportNoName(Slot slot, Expression value, bool mayBeWorkedOut)
    {
        var needed = $"{slot.Expectation} is needed here";
        var isNumber = mayBeWorkedOut && value.Denotes is null && value.Type is DataType.Integer or DataType.Real;
        if (!isNumber)
        {
            var isCertain = value is not Call { Symbol: BuiltinFunction { IsSystem: true } };
            findings.Add(FrontEndRules.WrongKind, value, $"{needed}, by its name", isCertain);
            return;
        }

        var wrapper = slot.Kind.ToString()[..3];
        var span = value.Site.Span;
        var fix = Fix.Unsafe(
            $"Put it in {wrapper}()",
            TextEdit.Insert(span.Start, $"{wrapper}("),
            TextEdit.Insert(span.End, ")")
        );
        var message = $"{needed}; {wrapper}() gives the one with this number";
        findings.Add(FrontEndRules.WrongKind, value, message, certain: false, value.InMacro is null ? fix : null);
    }
}
