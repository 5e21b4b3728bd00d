using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>What is valid where. A subroutine may hold what is valid where it is called.</summary>
internal sealed class ContextCheck : IFieldCheck
{
    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        Node? activated = null;
        foreach (var node in field.Nodes)
        {
            activated = node is Command { Form.Name: "Activate" } command ? command["subroutine"] : activated;
            if (
                field.Record?.Table.Name == "subroutine" && field.Record.Word("type") == "interactive"
                    ? Problem(node, Place.Independent) is { } own
                    : (own = Problem(node, field.Place)!) is not null
            )
            {
                findings.Add(ProModelRules.InvalidContext, node, own.Message, own.IsCertain);
            }

            var place = node == activated ? Place.Independent : field.Place;
            if (
                model.CalleeOf(node) is { } callee
                && place != Place.AnyLogic
                && model.Reach(callee.Node).FirstOrDefault(inner => !IsGeneral(inner) && Problem(inner, place) is not null) is { } culprit
            )
            {
                // Under an If, it may be meant for the subroutine's other callers.
                var problem = Problem(culprit, place)!;
                var alwaysRuns = callee.Node.Children.Any(statement =>
                    statement is not (Conditional or Loop or Block) && statement.Descendants().Contains(culprit)
                );
                findings.Add(
                    ProModelRules.InvalidContext,
                    node,
                    $"on {culprit.Site.DescribeFor(node.Site.File)}, in '{node.First.Text}', {problem.Message}",
                    problem.IsCertain && alwaysRuns
                );
            }
        }
    }

    // A field takes no statement itself, but a subroutine that it calls is logic.
    private static bool IsGeneral(Node node) => node is Command { Form.ValidIn: Place.AnyLogic };

    private static Misfit? Problem(Node node, Place place)
    {
        const Place MayHaveOwner = Place.Downtime | Place.Node;
        var (name, valid, disputed) = node switch
        {
            Command { Form: var form } => ($"'{form.Name}'", form.ValidIn, form.DisputedIn),
            Expression { Symbol: BuiltinFunction function } => ($"{function.Name}()", function.ValidIn, function.DisputedIn),
            NameUse { Symbol: Symbol { Is: NameKind.Attribute } attribute, Denotes: null } => (
                $"the attribute '{attribute.Name}'",
                attribute.IsLocationAttribute ? Places.LocationAttributes : Place.WithEntity,
                MayHaveOwner
            ),
            _ => ("", Place.Anywhere, Place.None),
        };
        if ((valid & place) != 0)
        {
            return null;
        }

        var advice =
            node is Command { Form.MayWait: true } && place is Place.Initialization
                ? "; to let time pass, Activate a subroutine"
                : $"; it is valid in {valid.Describe()}";
        return new($"{name} is not valid in {place.Describe()}{advice}", (disputed & place) == 0);
    }

    private sealed record Misfit(string Message, bool IsCertain);
}
