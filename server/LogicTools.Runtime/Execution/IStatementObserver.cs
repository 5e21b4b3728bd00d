namespace LogicTools.Runtime.Execution;

/// <summary>
/// Is told before each statement of observed code. It may block, which is how a debugger stops a run.
/// </summary>
public interface IStatementObserver
{
    void BeforeStatement(Fiber fiber);

    void BetweenEvents(Fiber waiting) { }

    /// <summary>The logic asks for a debugger.</summary>
    void Break(Fiber fiber) { }

    /// <summary>A command has failed, and the logic goes on.</summary>
    void CommandFailed(Fiber fiber, string message) { }
}
