using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>
/// SCL's numbered streams. The low numbers belong to one call and close with it; the rest to the run.
/// </summary>
/// <param name="inspectedFrame">While a watch is evaluated, the frame whose streams it asks about.</param>
internal sealed class Streams(IHost host, Func<Frame?> inspectedFrame) : IDisposable
{
    public const int LastLocal = 15;

    private readonly Table shared = [];

    public bool IsOpen(Fiber fiber, int number) => TableFor(fiber, number).ContainsKey(number);

    public void Open(Fiber fiber, int number, string path, string mode)
    {
        var table = TableFor(fiber, number);
        if (number < 1)
        {
            throw new LogicException($"stream numbers start at 1, but this is {number}");
        }

        if (table.TryGetValue(number, out var open))
        {
            throw new LogicException($"stream {number} is already open, on '{open.Path}'");
        }

        var input = mode is "INPUT" or "UPDATE" ? new StringReader(host.ReadFile(path).TrimEnd('\u001A')) : null;
        var output = mode == "INPUT" ? null : host.OpenOutput(path, append: mode != "OUTPUT");
        table[number] = new(path, input, output);
    }

    public void Close(Fiber fiber, int number)
    {
        var stream = Find(fiber, number);
        TableFor(fiber, number).Remove(number);
        stream.Output?.Dispose();
    }

    public string ReadLine(Fiber fiber, int number)
    {
        if (Find(fiber, number) is not { Input: { } input })
        {
            throw new LogicException($"stream {number} is open for output, so it cannot be read");
        }

        return input.ReadLine() ?? Values.EndOfFile;
    }

    public void Write(Fiber fiber, int number, string text) =>
        (
            Find(fiber, number).Output
            ?? throw new LogicException($"stream {number} is open for input, so it cannot be written")
        ).Write(text);

    public void Dispose() => shared.Dispose();

    private Table TableFor(Fiber fiber, int number) =>
        number > LastLocal
            ? shared
            : (Table)(
                (fiber.Top!.Caller is null && inspectedFrame() is { } inspected ? inspected : fiber.Top).Resources ??=
                    new Table()
            );

    private OpenFile Find(Fiber fiber, int number)
    {
        if (TableFor(fiber, number).TryGetValue(number, out var stream))
        {
            return stream;
        }

        var owner = fiber.Frames.FirstOrDefault(frame => frame.Resources is Table table && table.ContainsKey(number));
        throw new LogicException(
            owner is null
                ? $"stream {number} is not open"
                : $"stream {number} is not open here: it belongs to '{owner.Function.Name}', and only streams "
                    + $"above {LastLocal} are shared"
        );
    }

    private sealed record OpenFile(string Path, StringReader? Input, IOutputFile? Output);

    private sealed class Table : Dictionary<int, OpenFile>, IDisposable
    {
        // Every file is closed, even if closing an earlier one fails.
        public void Dispose()
        {
            LogicException? firstFailure = null;
            foreach (var stream in Values)
            {
                try
                {
                    stream.Output?.Dispose();
                }
                catch (LogicException error)
                {
                    firstFailure ??= error;
                }
            }

            Clear();
            if (firstFailure is not null)
            {
                throw firstFailure;
            }
        }
    }
}
