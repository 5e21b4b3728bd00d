using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Hosting;

/// <summary>
/// A text file that logic writes. Lines end as on Windows everywhere, so a run gives the same bytes on any system.
/// </summary>
/// <param name="written">Its path as the logic wrote it.</param>
internal sealed class OutputFile(string written, Stream stream, FileEncoding encoding, AtomicFile? replacement)
    : IOutputFile
{
    private const int LeastBatch = 4096;

    private readonly MemoryStream pending = new();
    private bool hasFailed;

    /// <summary>The old file stays whole until this one is closed.</summary>
    public static OutputFile Replace(string written, string path, FileEncoding encoding)
    {
        var replacement = new AtomicFile(path);
        return new(written, replacement.Stream, encoding, replacement);
    }

    public static OutputFile Append(string written, string path, FileEncoding encoding) =>
        new(written, new WriteStream(path, FileMode.Append, FileShare.ReadWrite), encoding, null);

    public void Write(string text) =>
        Guard(() =>
        {
            pending.Write(encoding.EncodePart(text.Replace("\r\n", "\n").Replace("\n", "\r\n")));

            // Whole lines where it can be, so that those of another process do not land in the middle of one.
            if (pending.Length >= LeastBatch * (text.EndsWith('\n') ? 1 : 256))
            {
                WritePending();
            }
        });

    public void Flush() => Guard(WritePending);

    public void Dispose() =>
        Guard(() =>
        {
            using (replacement ?? (IDisposable)stream)
            {
                if (!hasFailed)
                {
                    WritePending();
                    replacement?.Commit();
                }
            }
        });

    private void WritePending()
    {
        stream.Write(pending.GetBuffer(), 0, (int)pending.Length);
        pending.SetLength(0);
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (FileFaults.IsFileFault(error))
        {
            hasFailed = true;
            throw FileFaults.Explain("write", written, error);
        }
    }
}
