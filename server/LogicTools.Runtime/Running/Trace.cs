using System.Text.Json.Nodes;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Running;

/// <param name="Whereabouts">Null outside a model.</param>
public sealed record TraceLine(SourceLocation Source, string Action, Whereabouts? Whereabouts)
{
    public string Describe(Func<string, string> showPath)
    {
        var who = Whereabouts is { } now
            ? $"[{string.Join(", ", new[] { now.Time, now.Entity, now.Place }.OfType<string>())}] "
            : "";
        return Wording.Printable($"{showPath(Source.File.Path)}:{Source.LineNumber}: {who}{Action}");
    }

    public string ToJson(Func<string, string> showPath) =>
        new JsonObject
        {
            ["clock"] = Whereabouts?.Clock,
            ["entity"] = Whereabouts?.Entity,
            ["location"] = Whereabouts?.Place,
            ["action"] = Action,
            ["file"] = Paths.WithSlashes(showPath(Source.File.Path)),
            ["line"] = Source.LineNumber,
        }.ToJsonString();
}

/// <summary>
/// Reports each statement as it is about to run, and what the engine does between statements. It keeps nothing.
/// </summary>
/// <param name="only">
/// The entities and places to report; all when empty. A type or a class stands for all of its kind.
/// </param>
public sealed class Trace(Action<TraceLine> write, IReadOnlyList<string>? only = null) : IStatementObserver
{
    /// <summary>The logic may switch it.</summary>
    public bool IsOn
    {
        get => field && !IsMuted;
        set;
    }

    /// <summary>While a debugger goes over old ground.</summary>
    public bool IsMuted { get; set; }

    public void BeforeStatement(Fiber fiber)
    {
        if (IsOn && fiber.Top!.Site is { IsImplicit: false, Statement: var statement })
        {
            Note(
                fiber,
                statement,
                string.Join(
                    ' ',
                    statement.Text.Split(
                        ['\r', '\n'],
                        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                    )
                )
            );
        }
    }

    /// <summary>Test <see cref="IsOn"/> first where making the text would cost.</summary>
    public void Note(Fiber fiber, SourceLocation source, string action)
    {
        if (IsOn)
        {
            Say(fiber, source, action);
        }
    }

    /// <summary>Writes a line even when the trace is off.</summary>
    public void Say(Fiber fiber, SourceLocation source, string action)
    {
        if (
            !IsMuted
            && fiber.Whereabouts is var now
            && (only is null or [] || only.Any(name => Names(name, now?.Entity) || Names(name, now?.Place)))
        )
        {
            write(new(source, action, now));
        }
    }

    private static bool Names(string name, string? whole) =>
        whole is not null
        && whole.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        && (
            whole.AsSpan(name.Length) is []
            || (
                whole.AsSpan(name.Length) is [' ' or '_' or '.', .. var number]
                && !number.TrimStart('#').ContainsAnyExceptInRange('0', '9')
            )
        );
}
