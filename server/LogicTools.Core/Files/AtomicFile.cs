namespace LogicTools.Core.Files;

/// <summary>A file that takes the place of the old one only when it is whole.</summary>
public sealed class AtomicFile : IDisposable
{
    private const int MostAttempts = 6;

    private readonly string target;
    private readonly string temporary;
    private readonly WriteStream stream;

    public AtomicFile(string path)
    {
        // Write through a link, and beside the real file, so that the rename stays on one volume.
        target = PhysicalFileSystem.Instance.RealPath(path);
        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("the file is read-only");
        }

        temporary = Path.Join(Path.GetDirectoryName(target), $".logictools-{Path.GetRandomFileName()}.tmp");
        stream = new(temporary, FileMode.CreateNew, FileShare.Read);
        Stream = new BufferedStream(stream);
    }

    public Stream Stream { get; }

    public static void Write(string path, byte[] bytes)
    {
        using var file = new AtomicFile(path);
        file.Stream.Write(bytes);
        file.Commit();
    }

    public void Commit()
    {
        Stream.Flush();
        stream.Flush(flushToDisk: true);
        stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }

        Replace();
    }

    /// <summary>Without a <see cref="Commit"/>, leaves the old file as it was.</summary>
    public void Dispose()
    {
        try
        {
            stream.Dispose();
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    // Windows refuses while any program has the old file open: a virus scanner for a moment, Excel for as long as it shows it.
    private void Replace()
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                File.Move(temporary, target, overwrite: true);
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && OperatingSystem.IsWindows())
            {
                if (attempt == MostAttempts)
                {
                    throw new IOException($"{Path.GetFileName(target)} cannot be replaced; close it if another program has it open", error);
                }

                Thread.Sleep(50 * attempt);
            }
        }
    }
}
