using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

internal sealed class MissingReturnRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "missing-return",
        Severity.Warning,
        "A subroutine with a type that can end without a value."
    )
    {
        Why = "It then gives 0.",
        Example = "subroutine Half(x: real): real {\n  If x > 0 Then Return x / 2\n}",
        Remedy = "Return a value on every path.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        if (
            field.Node is not Block logic
            || field.Record is not { Table.Name: "subroutine" } subroutine
            || ModelNames.TypeOf(subroutine) == DataType.None
        )
        {
            return;
        }

        foreach (
            var command in field.Commands.Where(command => command.Form.Name == "Return" && command["value"] is null)
        )
        {
            findings.Add(Rule, command, $"'{subroutine.Name}' has a type, so its 'Return' needs a value");
        }

        // The Return of a subroutine that this one calls does not end this one.
        bool Ends(Command command) =>
            command.Form.Name == "Stop" || (command.Form.Name == "Return" && field.Commands.Contains(command));
        var walker = new PathWalker<bool>(model, (command, _) => Ends(command) ? null : true);
        if (walker.Walk(logic, true).Count > 0 && !walker.IsUnsure)
        {
            findings.Add(
                Rule,
                subroutine.LocationOf("name"),
                $"'{subroutine.Name}' can end without returning a value, and then gives 0"
            );
        }
    }
}
