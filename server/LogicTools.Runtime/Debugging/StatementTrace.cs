using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

/// <summary>Reports each statement as it is about to run.</summary>
public sealed class StatementTrace(Action<SourceLocation, string> write) : IStatementObserver
{
    public void BeforeStatement(Fiber fiber)
    {
        if (fiber.Top!.Site is { IsImplicit: false, Statement: var statement })
        {
            var lines = statement.Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            write(statement, Wording.Printable(string.Join(' ', lines)));
        }
    }
}
