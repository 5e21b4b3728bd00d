using LogicTools.Core.Text;

namespace LogicTools.Runtime.Execution;

/// <summary>A run-time error in the user's logic. The machine adds where it happened.</summary>
public sealed class LogicException(string message) : Exception(message)
{
    public SourceLocation? Location { get; private set; }

    /// <summary>The user has not permitted it. No logic may catch this.</summary>
    public bool IsRefusal { get; init; }

    /// <summary>Who was running and when, in a model.</summary>
    public string? Context { get; private set; }

    /// <summary>The logic that failed, with its frames still in place for a debugger.</summary>
    public Fiber? Fiber { get; private set; }

    /// <summary>The calls in progress, innermost first.</summary>
    public IReadOnlyList<(string Name, SourceLocation Location)> Calls { get; private set; } = [];

    /// <summary>The message with its place, then the calls, in the form that editors turn into links.</summary>
    public string Describe(Func<string, string> showPath)
    {
        const int MostCalls = 8;
        string Place(SourceLocation place) => $"{showPath(place.File.Path)}:{place.LineNumber}";

        var message = Location?.Introduce(Message) ?? Message;
        List<string> lines =
        [
            (Location is { } at ? $"{Place(at)}:{at.Start.Column + 1}: " : "") + $"error: {Wording.Printable(message)}",
        ];
        lines.AddRange(Calls.Take(MostCalls).Select(call => $"  in {call.Name} at {Place(call.Location)}"));
        if (Calls.Count > MostCalls)
        {
            lines.Add($"  and {Wording.Count(Calls.Count - MostCalls, "more call")}");
        }

        lines.AddRange(Context is null ? [] : [$"  for {Wording.Printable(Context)}"]);
        return string.Join('\n', lines);
    }

    /// <summary>Places an error that belongs to no logic, such as one in a table.</summary>
    public LogicException At(SourceLocation place)
    {
        Location ??= place;
        return this;
    }

    /// <summary>Places the error where the fiber stands.</summary>
    /// <param name="place">What it is about, when that is not the code that is running.</param>
    public LogicException At(Fiber fiber, SourceLocation? place = null)
    {
        Fiber = fiber;
        Location = place ?? fiber.Visible?.Site.Subject ?? fiber.Origin;
        Context = fiber.Whereabouts is { } now ? $"{fiber.Name} at {now.Time}" : null;
        Calls =
        [
            .. fiber
                .Frames.Where(frame => frame.IsVisible)
                .Select(frame => (frame.Function.Name, frame.Site.Statement)),
        ];
        return this;
    }
}
