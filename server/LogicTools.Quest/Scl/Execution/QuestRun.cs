using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>A run of a BCL script, or of one SCL subroutine as a macro.</summary>
internal sealed class QuestRun(QuestSession session, string name, Action<Fiber> start, Func<SourceFile, bool> mayReach)
    : ICommandRun
{
    private readonly Fiber main = session.Main = new(1, name);

    public IReadOnlyList<Fiber> Fibers =>
        [.. (session.Simulation?.Logics ?? []).Prepend(main).Where(fiber => fiber.Top is not null)];

    public RunResults? Results =>
        session.Simulation is { IsRunning: true } running ? QuestResults.Of(running) : session.Results;

    public (double Seconds, double? End) Clock =>
        session.Simulation is { } simulation ? (simulation.Seconds, simulation.EndSeconds) : default;

    public QuestSession Session => session;

    public string TimeUnit => "s";

    public Diagram? Diagram =>
        session.Model.Classes.Count > 0
            ? QuestPicture.Of(session.Program.Name, session.Model, session.Simulation)
            : null;

    public bool MayReach(SourceFile file) => mayReach(file);

    public void Execute()
    {
        ExecuteAndStay();
        session.Dispose();
    }

    public CommandReply Command(string text, bool isAside)
    {
        var function = Routine.Of("command", 0, (caller, _) => session.Bcl.Execute(caller, text));
        var fiber = new Fiber(0, "command");
        try
        {
            if (isAside)
            {
                return session.Bcl.ReplyTo(text, session.Services.Machine.Evaluate(function, []).Integer);
            }

            fiber.Push(function, []);
            session.Services.Machine.Run(fiber);
            session.ReportStandstill();
            return session.Bcl.ReplyTo(text, fiber.Result.Integer);
        }
        catch (EndOfRunException)
        {
            return new(0, "");
        }
        finally
        {
            fiber.Unwind();
        }
    }

    public void ExecuteAndStay()
    {
        try
        {
            start(main);
            session.Services.Machine.Run(main);

            // A script that only builds a model can be given its run on the command line.
            if (
                session is { Results: null, Model.Classes.Count: > 0 }
                && QuestSession.Seconds(session.Options.RunLength) is { } length
            )
            {
                session.Run(length, main);
            }
        }
        catch (EndOfRunException)
        {
            main.Unwind();
        }

        session.ReportStandstill();
    }

    public void Dispose()
    {
        using (session)
        {
            main.Unwind();
        }
    }
}
