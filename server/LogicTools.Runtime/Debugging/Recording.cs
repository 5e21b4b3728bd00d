using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Debugging;

/// <summary>
/// All that a run has learned from the outside, or has been given by the user, so that it can be run again alike.
/// </summary>
internal sealed class Recording(IHost outside)
{
    /// <summary>For each call in order, a hash of what was asked.</summary>
    private readonly List<int> calls = [];
    private readonly Dictionary<int, object?> answers = [];
    private readonly HashSet<RecordedFile> openFiles = [];
    private readonly Lock gate = new();
    private volatile Intervention[] interventions = [];

    public IHost Outside => outside;
    public Intervention[] Interventions => interventions;

    /// <summary>The latest moment that has been reached. What comes before it has been traced.</summary>
    public long Furthest { get; set; }

    /// <summary>What was changed at later moments belongs to a future that no longer is.</summary>
    public void Add(Intervention intervention)
    {
        interventions = [.. interventions.Where(earlier => earlier.Moment <= intervention.Moment), intervention];
        Furthest = intervention.Moment;
    }

    /// <summary>
    /// Gives the recorded answer to a call. One that differs from the recording is new, and so is all that follows it.
    /// </summary>
    /// <param name="mayAsk">Whether this replay may reach the outside.</param>
    public object? Call(int position, int hash, bool mayAsk, Func<object?> ask)
    {
        lock (gate)
        {
            if (position < calls.Count && calls[position] == hash)
            {
                if (answers.GetValueOrDefault(position) is var known && known is Refusal refusal)
                {
                    throw refusal.Again();
                }

                return known;
            }

            if (!mayAsk)
            {
                throw new OperationCanceledException();
            }

            for (; calls.Count > position; calls.RemoveAt(calls.Count - 1))
            {
                answers.Remove(calls.Count - 1);
            }
        }

        object? answer;
        try
        {
            answer = ask();
        }
        catch (LogicException error)
        {
            answer = new Refusal(error.Message, error.IsRefusal);
        }

        lock (gate)
        {
            calls.Add(hash);
            if (answer is not null)
            {
                answers[position] = answer;
            }
        }

        if (answer is Refusal failure)
        {
            throw failure.Again();
        }

        return answer;
    }

    public RecordedFile Open(string path, bool append)
    {
        var file = new RecordedFile(this, path, outside.OpenOutput(path, append));
        openFiles.Add(file);
        return file;
    }

    /// <exception cref="LogicException">A file cannot be finished.</exception>
    public void CloseFiles() => openFiles.ToList().ForEach(file => file.Close());

    /// <summary>A real file, which outlives the replay that opened it.</summary>
    public sealed class RecordedFile(Recording owner, string path, IOutputFile? real)
    {
        // After a change in the past, the run may write more to a file that it had closed.
        public void Write(string text)
        {
            real ??= owner.Outside.OpenOutput(path, append: true);
            owner.openFiles.Add(this);
            real.Write(text);
        }

        public void Close()
        {
            owner.openFiles.Remove(this);
            var closing = real;
            real = null;
            closing?.Dispose();
        }
    }

    private sealed record Refusal(string Message, bool IsRefusal)
    {
        public LogicException Again() => new(Message) { IsRefusal = IsRefusal };
    }
}
