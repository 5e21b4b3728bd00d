using LogicTools.Core.Files;

namespace LogicTools.Runtime.Hosting;

/// <summary>
/// The files that one run has open for writing. Streams on the same file share it, so that their lines come in the
/// order
/// in which they were written, and none writes over another's.
/// </summary>
internal sealed class OpenOutputs
{
    private readonly Dictionary<string, SharedFile> files = new(Paths.Comparer);

    /// <param name="open">Is called unless the file is open already.</param>
    public IOutputFile Open(string path, Func<OutputFile> open)
    {
        var real = PhysicalFileSystem.Instance.RealPath(path);
        if (!files.TryGetValue(real, out var shared))
        {
            shared = files[real] = new(open());
        }

        shared.Users++;
        return new Use(shared, () => files.Remove(real));
    }

    /// <summary>Before another program runs, which may append to the same files.</summary>
    public void Flush()
    {
        foreach (var shared in files.Values)
        {
            shared.File.Flush();
        }
    }

    private sealed class SharedFile(OutputFile file)
    {
        public OutputFile File => file;
        public int Users { get; set; }
    }

    private sealed class Use(SharedFile shared, Action forget) : IOutputFile
    {
        private bool isClosed;

        public void Write(string text) => shared.File.Write(text);

        public void Dispose()
        {
            if (isClosed)
            {
                return;
            }

            isClosed = true;
            if (--shared.Users > 0)
            {
                shared.File.Flush();
                return;
            }

            forget();
            shared.File.Dispose();
        }
    }
}
