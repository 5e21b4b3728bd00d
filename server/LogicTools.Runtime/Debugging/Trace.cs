using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Debugging;

/// <param name="Whereabouts">Null outside a model.</param>
public sealed record TraceLine(SourceLocation Source, string Action, Whereabouts? Whereabouts)
{
    public string Describe(Func<string, string> showPath)
    {
        var who = Whereabouts is { } now ? $"[{string.Join(", ", new[] { now.Time, now.Entity, now.Place }.OfType<string>())}] " : "";
        return Wording.Printable($"{showPath(Source.File.Path)}:{Source.LineNumber}: {who}{Action}");
    }
}

/// <summary>Reports each statement as it is about to run, and what the engine does between statements.</summary>
public sealed class Trace(Action<TraceLine> write) : IStatementObserver
{
    /// <summary>The logic may switch it.</summary>
    public bool IsOn { get; set; }

    public void BeforeStatement(Fiber fiber)
    {
        if (IsOn && fiber.Top!.Site is { IsImplicit: false, Statement: var statement })
        {
            Note(
                fiber,
                statement,
                string.Join(' ', statement.Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            );
        }
    }

    /// <summary>Test <see cref="IsOn"/> first where making the text would cost.</summary>
    public void Note(Fiber fiber, SourceLocation source, string action)
    {
        if (IsOn)
        {
            write(new(source, action, fiber.Whereabouts));
        }
    }
}
