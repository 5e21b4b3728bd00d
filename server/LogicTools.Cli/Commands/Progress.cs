namespace LogicTools.Cli.Commands;

/// <summary>
/// Shows how far a long run has got: as one line that changes on a terminal, and otherwise as a line now and then.
/// </summary>
internal sealed class Progress : IDisposable
{
    private const int BarWidth = 24;

    private readonly Terminal terminal;
    private readonly Func<(double? Share, string Text)?> read;
    private readonly Lock gate = new();
    private readonly Timer timer;
    private int shown;
    private bool isOver;

    /// <param name="read">Called on another thread. Null means that there is nothing to show now.</param>
    public Progress(Terminal terminal, Func<(double? Share, string Text)?> read)
    {
        this.terminal = terminal;
        this.read = read;
        var (first, then) = terminal.CanRedraw ? (1, 0.2) : (10, 10.0);
        timer = new(_ => Show(), null, TimeSpan.FromSeconds(first), TimeSpan.FromSeconds(then));
    }

    /// <summary>Takes the line away while something else is written, or asked.</summary>
    public T Around<T>(Func<T> write)
    {
        lock (gate)
        {
            if (shown > 0)
            {
                terminal.Error.Write($"\r{new string(' ', shown)}\r");
            }

            shown = 0;
            return write();
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Around(() => isOver = true);
    }

    private void Show()
    {
        // Progress is not drawn while a prompt waits for its answer.
        if (!gate.TryEnter())
        {
            return;
        }

        try
        {
            if (isOver || read() is not var (share, text))
            {
                return;
            }

            var line = share is { } done
                ? $"[{new string('#', (int)(Math.Clamp(done, 0, 1) * BarWidth)),-BarWidth}] {done * 100,3:0}% {text}"
                : text;
            terminal.Error.Write(terminal.CanRedraw ? $"\r{line.PadRight(shown)}" : line + terminal.Error.NewLine);
            shown = terminal.CanRedraw ? Math.Max(shown, line.Length) : 0;
        }
        finally
        {
            gate.Exit();
        }
    }
}
