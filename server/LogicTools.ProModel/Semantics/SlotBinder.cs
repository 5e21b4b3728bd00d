using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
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
        Fits(slot, symbol.Is) || (slot == SlotKind.Calendar && symbol.Is == NameKind.File && symbol.Record!.Word("type") == "shift");

    public void Bind(Slot slot, Expression value)
    {
        switch (value, slot.Kind)
        {
            case (Keyword, _) when slot.Also is not null || slot.Kind == SlotKind.TimeUnit:
                break;
            case (Unreadable unreadable, _):
                scope.Mention(unreadable.Tokens);
                break;
            case (Sequence menu, SlotKind.Menu):
                foreach (var (index, item) in menu.Items.Index())
                {
                    Bind(index % 2 == 0 ? StandardSlots.Message : StandardSlots.Number, item);
                }

                break;
            case (ResourceItem item, _):
                (Slot, Expression?)[] parts =
                [
                    (StandardSlots.Quantity, item.Quantity),
                    (StandardSlots.Resource, item.Resource),
                    (StandardSlots.Priority, item.Priority),
                    (StandardSlots.Time, item.Time),
                ];
                foreach (var (inner, part) in parts.Where(each => each.Item2 is not null))
                {
                    Bind(inner, part!);
                }

                break;
            case (Sequence, _) or (_, >= SlotKind.Requests and <= SlotKind.Holdings):
                foreach (var child in value.Children)
                {
                    Bind(slot, (Expression)child);
                }

                break;
            case (Duration time, _):
                foreach (var (amount, _) in time.Parts)
                {
                    values.BindNumber(amount, "a time");
                }

                time.Type = DataType.Real;

                // An arrival may come early.
                if (time.Parts is [({ Constant: < 0 }, _)] && slot.Name is not ("offset" or "variation"))
                {
                    findings.Add(FrontEndRules.ValueOutOfRange, time, "a negative time counts as 0", certain: false);
                }

                break;
            case (_, SlotKind.TimeUnit):
                if (values.Bind(value) != DataType.Unknown)
                {
                    findings.Add(FrontEndRules.TypeMismatch, value, $"expected {slot.Expectation}");
                }

                break;
            case (_, SlotKind.Target):
                BindTarget(value, takesVariableCall: false);
                break;
            case (_, SlotKind.Call):
                values.Bind(value);
                if (value.Symbol is not (null or Symbol { Is: NameKind.Subroutine }))
                {
                    findings.Add(FrontEndRules.WrongKind, value, $"only a subroutine can be activated, and '{value.First.Text}' is none");
                }

                break;
            case (_, SlotKind.Message):
                values.BindValue(value);
                break;
            case var _ when slot.NamesSomething:
                BindName(slot, value.Bare);
                break;
            default:
                values.BindNumber(value, slot.Kind == SlotKind.Condition ? "a condition" : $"the {slot.Name.Replace('_', ' ')}");
                if (value.Constant is { } number && slot.ProblemWith(number) is { } problem)
                {
                    findings.Add(FrontEndRules.ValueOutOfRange, value, problem, certain: number < 0 || slot.Kind != SlotKind.Count);
                }

                break;
        }
    }

    public void BindTarget(Expression target, bool takesVariableCall)
    {
        if (target is NameUse && scope.Find(target.First.Text) is null)
        {
            scope.Resolve(target.First, "", symbol => Fits(SlotKind.Target, symbol.Is));
            return;
        }

        values.Bind(target);
        var problem = (target, target.Symbol) switch
        {
            (Call, BuiltinFunction { Name: "Variable" }) => takesVariableCall ? null : "Variable() can be assigned only with '='",
            (NameUse or Cell, null)
            or (NameUse or Cell, Symbol { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local or NameKind.Array }) => null,
            (_, Symbol other) => $"'{other.Name}' is {Wording.WithArticle(other.Is.Noun())}, so it cannot be assigned",
            _ => "this is not a variable, an attribute or an array's cell, so it cannot be assigned",
        };
        if (problem is not null)
        {
            findings.Add(FrontEndRules.NotAssignable, target, problem);
        }
    }

    private void BindName(Slot slot, Expression value)
    {
        var name = value.First;
        var mayBeWorkedOut = slot.Kind <= SlotKind.LocationOrResource && slot is not Field { Place: Place.Once };
        if (value is NameUse && slot.Kind is SlotKind.Label or SlotKind.Node)
        {
            if (slot.Kind == SlotKind.Label)
            {
                value.Symbol = scope.Resolve(name, null, "this logic has no label");
            }
            else if (scope.Network is { } network)
            {
                value.Symbol = scope.Resolve(name, scope.Model.Names.NodesOf(network), $"'{network.Name}' has no node");
            }

            value.Denotes = (value.Symbol as Symbol)?.Is;
        }
        else if (
            value is NameUse
            && !(mayBeWorkedOut && scope.Find(name.Text) is { Is: NameKind.Variable or NameKind.Attribute or NameKind.Local })
        )
        {
            var symbol = scope.Resolve(name, slot.Expectation, each => Fits(slot.Kind, each));
            (value.Symbol, value.Type) = (symbol, symbol is null ? DataType.Unknown : DataType.Integer);
            if (symbol is not null && Fits(slot.Kind, symbol))
            {
                value.Denotes = symbol.Is;
            }
            else if (symbol is not null)
            {
                findings.Add(
                    FrontEndRules.WrongKind,
                    value,
                    $"'{symbol.Name}' is {Wording.WithArticle(symbol.Is.Noun())}, but {slot.Expectation} is needed here"
                );
            }
        }
        else if (values.Bind(value) != DataType.Unknown && !(mayBeWorkedOut && value.Denotes is { } kind && Fits(slot.Kind, kind)))
        {
            var wrapper = slot.Kind.ToString()[..3];
            var isNumber = mayBeWorkedOut && value.Denotes is null && value.Type is DataType.Integer or DataType.Real;
            var fix =
                isNumber && value.InMacro is null && value.Site.Span is var span
                    ? Fix.Unsafe($"Put it in {wrapper}()", TextEdit.Insert(span.Start, $"{wrapper}("), TextEdit.Insert(span.End, ")"))
                    : null;
            findings.Add(
                FrontEndRules.WrongKind,
                value,
                $"{slot.Expectation} is needed here{(isNumber ? $"; {wrapper}() gives the one with this number" : ", by its name")}",
                !isNumber && value is not Call { Symbol: BuiltinFunction { IsSystem: true } },
                fix
            );
        }
        else if (value is Member && slot is Field)
        {
            findings.Add(FrontEndRules.WrongKind, value, "a unit cannot be named here; name its location");
        }
    }
}
