using LogicTools.Core.Files;

namespace LogicTools.Runtime.Running;

/// <summary>
/// A trace on disk: JSON Lines when its name ends in <c>.jsonl</c> or <c>.json</c>, and otherwise text.
/// </summary>
public sealed class TraceFile : IDisposable
{
    private readonly AtomicFile file;
    private readonly StreamWriter writer;
    private readonly Func<TraceLine, string> format;

    public TraceFile(string path, Func<string, string> showPath)
    {
        file = new(path);
        writer = new(file.Stream, leaveOpen: true) { NewLine = "\n" };
        format = Path.GetExtension(path).ToLowerInvariant() is ".jsonl" or ".json" or ".ndjson"
            ? line => line.ToJson(showPath)
            : line => line.Describe(showPath);
    }

    public void Write(TraceLine line) => writer.WriteLine(format(line));

    public void Dispose()
    {
        using (file)
        {
            writer.Dispose();
            file.Commit();
        }
    }
}
