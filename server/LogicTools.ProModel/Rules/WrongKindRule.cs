using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>A file of the wrong type. The binder finds names of the wrong kind.</summary>
internal sealed class WrongKindRule : IFieldCheck
{
    private static readonly Rule Rule = FrontEndRules.WrongKind;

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
