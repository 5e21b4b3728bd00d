using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>A run of one SCL subroutine, as QUEST runs a macro.</summary>
internal sealed class SclRun : IRun
{
    private readonly QuestSession session;
    private readonly SubroutineSymbol entry;
    private readonly Fiber fiber;
    private readonly List<SclModel> models;

    public SclRun(SclModel model, RunOptions options, RunServices services)
    {
        Linker.RequireNoErrors([model]);
        entry = EntryChoice.Choose(model, options.Entry);
        if (
            entry.Shape.Parameters.FirstOrDefault(parameter => !parameter.Type.IsNumber && parameter.Type != SclType.String) is
            { } impossible
        )
        {
            throw new LaunchException(
                $"cannot start in '{entry.Name}': its parameter '{impossible}' cannot be typed in, so call it from a procedure of your own"
            );
        }

        models = Linker.ModelsReachedFrom(entry);
        Linker.RequireNoErrors(models);
        session = new(model.Unit.Project, options, services);
        fiber = new(1, entry.Name);
    }

    public IReadOnlyList<Fiber> Fibers => fiber.Top is null ? [] : [fiber];

    public bool MayReach(SourceFile file) =>
        models.SelectMany(model => model.Files).Any(reached => session.Project.IsSameFile(reached, file));

    public void Execute()
    {
        fiber.Push(session.Linker.FunctionFor(entry), [.. entry.Shape.Parameters.Select(AskFor)]);
        session.Services.Machine.Run(fiber);
        session.Dispose();
    }

    public void Dispose()
    {
        using (session)
        {
            fiber.Unwind();
        }
    }

    private Value AskFor(Parameter parameter)
    {
        var answer = session.Host.Ask(new($"{entry.Name}: {parameter}", []))
            ?? throw new LogicException($"no value was given for '{parameter.Name}'");
        var value = TextValues.Parse(answer, parameter.Type);
        return parameter.IsByReference ? Value.Address([value], 0) : value;
    }
}
