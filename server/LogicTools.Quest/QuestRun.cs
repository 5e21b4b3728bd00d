using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest;

/// <summary>A run of a BCL script, or of one SCL subroutine as a macro.</summary>
internal sealed class QuestRun(QuestSession session, string name, Action<Fiber> start, Func<SourceFile, bool> mayReach) : IRun
{
    private readonly Fiber main = new(1, name);

    public IReadOnlyList<Fiber> Fibers => [.. (session.Simulation?.Logics ?? []).Prepend(main).Where(fiber => fiber.Top is not null)];

    public RunResults? Results => session.Results;

    public (double Seconds, double? End) Clock =>
        session.Simulation is { } simulation ? (simulation.Seconds, simulation.EndSeconds) : default;

    public bool MayReach(SourceFile file) => mayReach(file);

    public void Execute()
    {
        try
        {
            start(main);
            session.Services.Machine.Run(main);
        }
        catch (ExitException)
        {
            main.Unwind();
        }

        session.Dispose();
    }

    public void Dispose()
    {
        using (session)
        {
            main.Unwind();
        }
    }
}
