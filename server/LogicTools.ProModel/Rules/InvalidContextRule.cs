using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>What is valid where. A subroutine may hold what is valid where it is called.</summary>
internal sealed class InvalidContextRule : IFieldCheck, IModelCheck
{
    public static readonly Rule Rule = new(
        "invalid-context",
        Severity.Error,
        "A statement, function or attribute in a field where it is not valid."
    )
    {
        Why = "Where the vendor's table and the statement's own page disagree, this is a warning.",
        Example = "model {\n  initialization {\n    Wait 5\n  }\n}",
        Remedy = "Move it. To wait at the start of a run, `Activate` a subroutine.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        var isInteractive = field.Record?.Table.Name == "subroutine" && field.Record.Word("type") == "interactive";
        var place = isInteractive ? LogicKind.Independent : field.LogicKind;
        Node? activated = null;
        foreach (var node in field.Nodes)
        {
            if (node is Command { Form.Name: "Activate" } command)
            {
                activated = command["subroutine"];
            }

            if (Problem(node, place) is { } problem)
            {
                findings.Add(Rule, node, problem.Message, problem.IsCertain);
            }

            CheckCallee(model, node, node == activated ? LogicKind.Independent : field.LogicKind, findings);
            CheckCalendarDate(model, node, findings);
            CheckWaitUntil(field, node, findings);
        }
    }

    public void Check(BoundModel model, EntityFlow flow, Findings findings)
    {
        foreach (var process in model.Processes.Where(process => process.Location is not null))
        {
            foreach (var command in process.Commands)
            {
                CheckAtLocation(model, process.Location!.Record!, command, findings);
            }
        }
    }

    private static void CheckCallee(BoundModel model, Node call, LogicKind place, Findings findings)
    {
        if (place == LogicKind.AnyLogic || model.CalleeOf(call) is not { } callee)
        {
            return;
        }

        var culprit = model
            .LogicCalledBy(callee)
            .Prepend(callee)
            .Select(logic => logic.Nodes.Find(inner => (ValidIn(inner) & place) == 0 && !IsGeneral(inner)))
            .FirstOrDefault(inner => inner is not null);
        if (culprit is null)
        {
            return;
        }

        // Under an If, it may be meant for the subroutine's other callers.
        var alwaysRuns = callee.Node.Children.Any(statement =>
            statement is not (Conditional or Loop or Block) && statement.Descendants().Contains(culprit)
        );
        var problem = Problem(culprit, place)!;
        var message = $"on {culprit.Site.DescribeFor(call.Site.File)}, in '{call.First.Text}', {problem.Message}";
        findings.Add(Rule, call, message, problem.IsCertain && alwaysRuns);
    }

    private static void CheckCalendarDate(BoundModel model, Node node, Findings findings)
    {
        if (
            node is Call { Symbol: BuiltinFunction { Name: "CalDOM" or "CalMonth" or "CalYear" } function }
            && !model.TrustsNames
            && !model.Text.IsListing
            && model.Text.Options["start"] is null
        )
        {
            findings.Add(
                Rule,
                node,
                $"{function.Name}() needs a calendar date; give the model a 'start'",
                certain: false
            );
        }
    }

    private static void CheckWaitUntil(BoundField field, Node node, Findings findings)
    {
        if (
            node is Command { Form.Name: "Wait Until" } wait
            && wait["condition"]!.Descendants().Find(part => IsDeclaredLocal(field, part)) is { } local
        )
        {
            // This is only a note, since the vendor's own tank subroutines do it and still run.
            findings.Add(
                Rule with
                {
                    Severity = Severity.Info,
                },
                local,
                "ProModel's help says that a 'Wait Until' cannot use a local variable; "
                    + $"keep '{local.First.Text}' in an attribute"
            );
        }
    }

    private static void CheckAtLocation(BoundModel model, Record location, Command command, Findings findings)
    {
        var name = command.Form.Name;
        bool Has(string part) => location.Single(part) is not null;
        if (name is "Move" or "Move For" && !Has("conveyor") && !Has("queue") && !model.Text.IsListing)
        {
            findings.Add(
                Rule,
                command,
                $"in an operation, '{name}' needs a queue or a conveyor, and '{location.Name}' is neither; "
                    + "use 'Wait' here, or 'Move For' in move logic"
            );
        }
        else if (name is "Group" or "Ungroup" or "Split" or "Unload" && Has("conveyor"))
        {
            findings.Add(Rule, command, $"'{name}' is not valid on a conveyor");
        }
    }

    // The vendor's own subroutines wait on their parameters.
    private static bool IsDeclaredLocal(BoundField field, Node node) =>
        node is NameUse { Symbol: Symbol { Is: NameKind.Local } local }
        && local.Index >= (field.Record?.All("parameter").Count() ?? 0);

    // A field takes no statement itself, but a subroutine that it calls is logic.
    private static bool IsGeneral(Node node) => node is Command { Form.ValidIn: LogicKind.AnyLogic };

    private static LogicKind ValidIn(Node node) =>
        node switch
        {
            Command command => command.Form.ValidIn,
            NameUse { Symbol: Symbol { Is: NameKind.Attribute } attribute, Denotes: null } =>
                attribute.IsLocationAttribute ? Validity.LocationAttributes : LogicKind.WithEntity,
            Expression { Symbol: BuiltinFunction function } => function.ValidIn,
            _ => LogicKind.Anywhere,
        };

    private static Misfit? Problem(Node node, LogicKind place)
    {
        var valid = ValidIn(node);
        if ((valid & place) != 0)
        {
            return null;
        }

        const LogicKind MayHaveOwner = LogicKind.Downtime | LogicKind.Node;
        var (name, disputed) = node switch
        {
            Command { Form: var form } => ($"'{form.Name}'", form.DisputedIn),
            Expression { Symbol: BuiltinFunction function } => ($"{function.Name}()", function.DisputedIn),
            NameUse { Symbol: Symbol attribute } => ($"the attribute '{attribute.Name}'", MayHaveOwner),
            _ => ("", LogicKind.None),
        };
        var advice =
            node is Command { Form.MayWait: true } && place is LogicKind.Initialization
                ? "; to let time pass, Activate a subroutine"
                : $"; it is valid in {valid.Describe()}";
        return new($"{name} is not valid in {place.Describe()}{advice}", (disputed & place) == 0);
    }

    private sealed record Misfit(string Message, bool IsCertain);
}
