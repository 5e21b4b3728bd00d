using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using static LogicTools.Quest.Bcl.Execution.CommandCall;

namespace LogicTools.Quest.Bcl.Execution;

/// <summary>The commands that run the model, SCL or the shell.</summary>
internal sealed class RunCommands(QuestSession session)
{
    public void AddTo(Dictionary<string, CommandAction> actions)
    {
        actions.Add("clear", Silent(_ => session.ClearModel()));
        actions.Add("reset", Silent(_ => session.ResetRun()));
        actions.Add("run", Silent(call => session.Run(call.Number("seconds"), call.Fiber)));
        actions.Add("continue", Silent(call => session.Continue(call.Number("seconds"), call.Fiber)));
        actions.Add("inquire time", _ => Constants.Format(session.Simulation?.Seconds ?? 0));
        actions.Add("inquire statistic", InquireStatistic);
        actions.Add("execute", Silent(Execute));
        actions.Add("number expression", call => Evaluate(session.Compiled.Bind(call.Text("expression")).AsNumber()));
        actions.Add("text expression", call => Evaluate(session.Compiled.Bind(call.Text("expression"))));
        actions.Add(
            "system",
            call =>
            {
                if (session.Host.RunShell(call.Text("command")) is var code and not 0)
                {
                    throw new LogicException($"the shell command ended with code {code}");
                }

                return null;
            }
        );
        actions.Add("exit", _ => throw new EndOfRunException());

        // There is no animation to set, and a script itself ends at the menu.
        actions.Add("display", _ => null);
        actions.Add("menu", _ => null);
    }

    private string Evaluate(TextExpression expression)
    {
        var watch = new Watch(session, expression);
        if (watch.Type.IsAggregate || watch.Type == SclType.Nothing)
        {
            throw new LogicException("the expression gives no single value");
        }

        return TextValues.Format(watch.Evaluate(), watch.Type);
    }

    private void Execute(CommandCall call)
    {
        var procedure = session.FindProcedure(call.Text("procedure"));
        var invocation = new Watch(
            session,
            session.Compiled.Bind($"{procedure.Name}( {call.Line["arguments"]?.Text} )")
        );
        call.Fiber.Push(
            Routine.Of("SCL_EXEC", 0, (fiber, _) => invocation.Start(fiber), (_, _) => session.Bcl.Finish("", 0)),
            []
        );
    }

    private string InquireStatistic(CommandCall call)
    {
        var element = session.Model.Elements[call.Text("element")];
        var record = QuestResults.Of(
            session.Simulation?.StationOf(element) ?? throw new LogicException("the model has not been run")
        );
        var name = call.Text("field");
        if (!record.Has(name))
        {
            var known = Wording.OneOf(record.Values.Select(each => each.Field));
            throw new LogicException($"there is no statistic {Wording.Quote(name)}; ask for {known}");
        }

        return Constants.Format(
            record[name] ?? throw new LogicException($"'{element}' has no observations of {name} yet")
        );
    }
}
