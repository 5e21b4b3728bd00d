using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Bcl.Semantics;

internal static class DuplicateObjectRule
{
    public static readonly Rule Rule = new("duplicate-object", Severity.Warning, "A name that is created twice.")
    {
        Why = "The second command will fail.",
        ExampleLanguage = "bcl",
        Example = "CREATE SINK CLASS 'Dock'\nCREATE SOURCE CLASS 'Dock'",
        Remedy = "Rename one.",
    };

    /// <summary>What certainly has the name already, or null.</summary>
    public static ModelSymbol? FindEarlier(ModelNames names, BclArgument name) =>
        names.Find(name.Kind, name.Text) is { } earlier && names.IsCertain(earlier) ? earlier : null;

    public static BclMistake For(BclArgument name, ModelSymbol earlier, SourceFile file)
    {
        var place = earlier.Definition!.Value.DescribeFor(file);
        var message = $"the {name.Kind.Noun()} {Wording.Quote(name.Text)} is already created, on {place}";
        return new(Rule, name.Token.ValueSpan, message);
    }
}
