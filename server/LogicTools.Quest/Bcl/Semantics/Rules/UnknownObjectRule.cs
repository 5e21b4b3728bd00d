using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class UnknownObjectRule
{
    public static readonly Rule Rule = new(
        "unknown-object",
        Severity.Warning,
        "A class, element or process that is used before it is created."
    )
    {
        Why =
            "The command will fail. After `READ MODEL`, or anything else that may change the model, only a name"
            + " that is created later is reported.",
        ExampleLanguage = "bcl",
        Example = "CREATE SINK CLASS 'Dock'\nLOCATE ELEMENT 'Dock' AT 0 , 0 , 0",
        Remedy = "Correct the name, or move its `CREATE` up. Elements are named `Class_1`, `Class_2` and so on.",
    };

    public static BclMistake NeverCreated(ModelNames names, BclArgument name, bool suggests)
    {
        var meant = suggests ? Suggest(names, name.Kind, name.Text) : null;
        var message = $"no {name.Kind.Noun()} {Wording.Quote(name.Text)} has been created{Spelling.Hint(meant)}";
        return new(Rule, name.Token.ValueSpan, message) { Meant = meant, OutsideName = name.Text };
    }

    public static Diagnostic CreatedLater(SourceLocation use, ModelSymbol symbol)
    {
        var place = symbol.Definition!.Value.DescribeFor(use.File);
        return Rule.At(use, $"the {symbol.Slot.Noun()} {Wording.Quote(symbol.Name)} is not created until {place}");
    }

    /// <summary>Null unless the name is an element's, with a number that its class certainly lacks.</summary>
    public static BclMistake? CheckNumber(ModelNames names, BclArgument name, ModelSymbol elementClass, int? number)
    {
        var isOutOfRange = number == 0 || number > elementClass.Count;
        if (!isOutOfRange || !names.IsCertain(elementClass))
        {
            return null;
        }

        var count = Wording.Count(elementClass.Count ?? 0, "element");
        var message = $"there is no element {Wording.Quote(name.Text)}: its class has {count}, counted from 1";
        return new(Rule, name.Token.ValueSpan, message);
    }

    private static string? Suggest(ModelNames names, SlotKind kind, string name) =>
        kind == SlotKind.Element && names.Find(SlotKind.Class, name) is { } whole
            ? $"{whole.Name}_1"
            : Spelling.Closest(name, names.OfKind(kind).Select(each => each.Name));
}
