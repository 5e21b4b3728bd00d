using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest;

/// <summary>Gets an SCL subroutine ready to run, as QUEST runs a macro.</summary>
internal static class MacroLauncher
{
    public static QuestRun Prepare(SclModel model, RunOptions options, RunServices services)
    {
        LaunchException.ThrowIfErrors(model.Findings());
        var entry = EntryChoice.Choose(model, options.Entry);
        if (
            entry.Shape.Parameters.FirstOrDefault(parameter =>
                !parameter.Type.IsNumber && parameter.Type != SclType.String
            ) is
            { } impossible
        )
        {
            throw new LaunchException(
                $"cannot start in '{entry.Name}': its parameter '{impossible}' cannot be typed in, "
                    + "so call it from a procedure of your own"
            );
        }

        var models = Linker.ModelsReachedFrom(model, follows: _ => true);
        LaunchException.ThrowIfErrors(models.SelectMany(each => each.Findings()));
        var session = QuestLaunch.NewSession(model.Unit.Project, model.Unit.Root, options, services);
        session.IsMacro = true;
        session.Compiled.Add(model.Unit);

        // Through BCL, any file can be compiled later.
        var compilesMore = BclCalls.MayIssueCommands(entry);
        return new(
            session,
            entry.Name,
            fiber =>
                fiber.Push(
                    session.Linker.FunctionFor(entry),
                    [.. entry.Shape.Parameters.Select(parameter => AskFor(session.Host, entry, parameter))]
                ),
            file =>
                compilesMore
                || models.SelectMany(each => each.Files).Any(reached => session.Project.IsSameFile(reached, file))
        );
    }

    private static Value AskFor(IHost host, SubroutineSymbol entry, Parameter parameter)
    {
        var answer =
            host.Ask(new($"{entry.Name}: {parameter}", []))
            ?? throw new LogicException($"no value was given for '{parameter.Name}'");
        var value = TextValues.Parse(answer, parameter.Type);
        return parameter.IsByReference ? Value.Address([value], 0) : value;
    }
}
