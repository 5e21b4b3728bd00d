using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest;

/// <summary>A run of a BCL script, or of one SCL subroutine as a macro.</summary>
internal sealed class QuestRun(QuestSession session, string name, Action<Fiber> start, Func<SourceFile, bool> mayReach) : IRun
{
    private readonly Fiber main = session.Main = new(1, name);

    public IReadOnlyList<Fiber> Fibers => [.. (session.Simulation?.Logics ?? []).Prepend(main).Where(fiber => fiber.Top is not null)];

    public RunResults? Results => session.Simulation is { IsRunning: true } running ? QuestResults.Of(running) : session.Results;

    public (double Seconds, double? End) Clock =>
        session.Simulation is { } simulation ? (simulation.Seconds, simulation.EndSeconds) : default;

    public QuestSession Session => session;

    public string TimeUnit => "s";

    public Diagram? Diagram =>
        session.Model.Classes.Count > 0 ? QuestPicture.Of(session.Program.Name, session.Model, session.Simulation) : null;

    public bool MayReach(SourceFile file) => mayReach(file);

    public void Execute()
    {
        try
        {
            start(main);
            session.Services.Machine.Run(main);

            // A script that only builds a model can be given its run on the command line.
            if (session is { Results: null, Model.Classes.Count: > 0 } && QuestLaunch.Seconds(session.Options.RunLength) is { } length)
            {
                session.Run(length, main);
            }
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
