using System.Text;

namespace LogicTools.Runtime.Hosting;

/// <summary>
/// Passes text on in batches, soon enough to look immediate. Logic can print far faster than a console can take it.
/// </summary>
public sealed class BatchedText : IDisposable
{
    private const int LargestBatch = 16 * 1024;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(30);

    private readonly Action<string> send;
    private readonly StringBuilder pending = new();
    private readonly Lock gate = new();
    private readonly Timer timer;

    public BatchedText(Action<string> send)
    {
        this.send = send;
        timer = new(_ => Flush());
    }

    public void Write(string text)
    {
        lock (gate)
        {
            if (pending.Length == 0)
            {
                timer.Change(LongestWait, Timeout.InfiniteTimeSpan);
            }

            if (pending.Append(text).Length >= LargestBatch)
            {
                Flush();
            }
        }
    }

    public void Flush()
    {
        lock (gate)
        {
            if (pending.Length > 0)
            {
                var text = pending.ToString();
                pending.Clear();
                send(text);
            }
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Flush();
    }
}
