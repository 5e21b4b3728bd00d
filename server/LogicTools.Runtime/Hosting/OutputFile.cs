using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Hosting;

/// <summary>A text file that logic writes. Lines end as on Windows everywhere, so a run gives the same bytes on any system.</summary>
internal sealed class OutputFile(string written, Stream stream, FileEncoding encoding, AtomicFile? replacement) : IOutputFile
{
    private bool hasFailed;

    /// <summary>The old file stays whole until this one is closed.</summary>
    public static OutputFile Replace(string written, string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("it is a folder");
        }

        if (Path.GetDirectoryName(path) is var folder && !Directory.Exists(folder))
        {
            throw new IOException($"the folder {folder} does not exist");
        }

        var replacement = new AtomicFile(path);
        return new(written, replacement.Stream, FileEncoding.Utf8, replacement);
    }

    public static OutputFile Append(string written, string path, FileEncoding encoding) =>
        new(written, new BufferedStream(new WriteStream(path, FileMode.Append, FileShare.ReadWrite)), encoding, null);

    public void Write(string text)
    {
        try
        {
            stream.Write(encoding.EncodePart(text.Replace("\r\n", "\n").Replace("\n", "\r\n")));
        }
        catch (Exception error) when (FileFaults.IsFileFault(error))
        {
            hasFailed = true;
            throw FileFaults.Explain("write", written, error);
        }
    }

    public void Dispose()
    {
        try
        {
            using (replacement ?? (IDisposable)stream)
            {
                if (!hasFailed)
                {
                    replacement?.Commit();
                }
            }
        }
        catch (Exception error) when (FileFaults.IsFileFault(error))
        {
            throw FileFaults.Explain("write", written, error);
        }
    }
}
