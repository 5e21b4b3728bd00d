using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal sealed class WrongKindRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "wrong-kind",
        Severity.Error,
        "The name of one kind of thing where another is needed."
    )
    {
        Why = Refused,
        Example = InOperation("Use Mill For 5"),
        Remedy = "Name the right thing. `Loc()`, `Ent()` and `Res()` turn a number into a name.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            switch (node)
            {
                case Call { Symbol: BuiltinFunction { Name: "XSub" } } call:
                    CheckFile(call.Arguments[0], "dll", findings);
                    break;
                case Command { Form.Name: "Read" } command:
                    CheckFile(command["file"]!, "read", findings);
                    break;
                case Command { Form.Name: "Write" or "WriteLine" or "XWrite" } command:
                    CheckFile(command["file"]!, "write", findings);
                    break;
            }
        }
    }

    private static void CheckFile(Expression name, string needed, Findings findings)
    {
        if (
            name.Bare.Symbol is Symbol { Is: NameKind.File } file
            && file.Record!.Word("type") is var type
            && type != needed
        )
        {
            findings.Add(
                Rule,
                name,
                $"'{file.Name}' is a file of type '{type}', but this needs one of type '{needed}'"
            );
        }
    }
}
