namespace LogicTools.Core.Files;

/// <summary>
/// A file that takes the place of the old one only when it is whole. It is written beside the old one, and then
/// renamed.
/// Where a new file would lose the old one's other names, its owner or its access list, the bytes are copied over
/// instead.
/// </summary>
public sealed class AtomicFile : IDisposable
{
    private const int MostAttempts = 6;

    private readonly string target;

    /// <summary>Null for a pipe or a device, which is written as it is.</summary>
    private readonly string? temporary;
    private readonly WriteStream stream;
    private bool isOnlyCopy;

    public AtomicFile(string path)
    {
        // Write through a link, and beside the real file, so that the rename stays on one volume.
        target = PhysicalFileSystem.Instance.RealPath(path);
        if (IsSpecial(path))
        {
            stream = new(path, FileMode.Open, FileShare.ReadWrite);
        }
        else
        {
            RequireReplaceable(target);
            temporary = Path.Join(Path.GetDirectoryName(target), $".logictools-{Path.GetRandomFileName()}.tmp");
            stream = new(temporary, FileMode.CreateNew, FileShare.Read);

            // Set the permissions when the file is created, so that others can never read a private file's new text.
            CopyMode();
        }

        Stream = new BufferedStream(stream);
    }

    public Stream Stream { get; }

    public static void Write(string path, byte[] bytes)
    {
        using var file = new AtomicFile(path);
        file.Stream.Write(bytes);
        file.Commit();
    }

    /// <summary>Finds out whether the file could be written now, and changes nothing.</summary>
    /// <exception cref="IOException">It could not; the message says why.</exception>
    public static void RequireWritable(string path)
    {
        if (IsSpecial(path))
        {
            return;
        }

        try
        {
            using var trial = new AtomicFile(path);
            if (File.Exists(trial.target))
            {
                // On Windows this fails while Excel shows the file.
                File.OpenHandle(trial.target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            }
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException("access is denied", error);
        }
    }

    public void Commit()
    {
        Stream.Flush();
        stream.Flush(flushToDisk: temporary is not null);
        stream.Dispose();
        if (temporary is null)
        {
            return;
        }

        var hadFile = File.Exists(target);

        // Windows refuses while any program has the old file open: a virus scanner for a moment, Excel for long.
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                Replace(temporary);
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && MayBeInUse)
            {
                if (attempt == MostAttempts)
                {
                    // On Windows, a replacement can fail after the old file has already been removed.
                    isOnlyCopy = hadFile && !File.Exists(target);
                    var name = Path.GetFileName(target);
                    var remedy = isOnlyCopy ? $"its text is in {temporary}" : "close it if another program has it open";
                    throw new IOException($"{name} cannot be replaced; {remedy}", error);
                }

                Thread.Sleep(50 * attempt);
            }
        }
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
            if (temporary is not null && !isOnlyCopy)
            {
                File.Delete(temporary);
            }
        }
    }

    private bool MayBeInUse => OperatingSystem.IsWindows() && !isOnlyCopy;

    private static bool IsSpecial(string path) => LinuxFile.Of(path) is { IsSpecial: true };

    private static void RequireReplaceable(string target)
    {
        const int LongestName = 255;
        if (Path.GetFileName(target).Length > LongestName)
        {
            throw new IOException("its name is too long");
        }

        if (Directory.Exists(target))
        {
            throw new IOException("it is a folder");
        }

        if (Path.GetDirectoryName(target) is var folder && !Directory.Exists(folder))
        {
            throw new IOException($"the folder {folder} does not exist");
        }

        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("the file is read-only");
        }
    }

    private void CopyMode()
    {
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary!, File.GetUnixFileMode(target));
        }
    }

    private void Replace(string whole)
    {
        if (!File.Exists(target))
        {
            File.Move(whole, target, overwrite: true);
        }
        else if (OperatingSystem.IsWindows() && WindowsFile.Links(target) == 1)
        {
            // Unlike a move, this keeps the old file's access list and attributes.
            File.Replace(whole, target, null, ignoreMetadataErrors: true);
        }
        else if (
            LinuxFile.Of(target) is { Links: 1 } old
            && !LinuxFile.HasExtendedAttributes(target)
            && old.TryCopyOwnerTo(whole)
        )
        {
            // A change of owner clears some bits of the mode.
            CopyMode();
            File.Move(whole, target, overwrite: true);
        }
        else
        {
            CopyOver(whole);
        }
    }

    private void CopyOver(string whole)
    {
        using var source = File.OpenRead(whole);
        using var old = new WriteStream(target, FileMode.Open, FileShare.Read);
        var oldLength = old.Length;
        try
        {
            // The part that needs new space goes first, so that a full disk leaves the old text whole.
            source.Position = oldLength;
            old.Position = oldLength;
            source.CopyTo(old);
        }
        catch (IOException)
        {
            old.SetLength(oldLength);
            throw;
        }

        try
        {
            source.Position = 0;
            old.Position = 0;
            source.CopyTo(old);
            old.SetLength(source.Length);
            old.Flush(flushToDisk: true);
        }
        catch (IOException error)
        {
            isOnlyCopy = true;
            throw new IOException(
                $"{error.Message}; it is partly written, and its whole new text is in {whole}",
                error
            );
        }
    }
}
