namespace LogicTools.Core.Files;

/// <summary>
/// A file being written, with no buffer. Reaching a limit on file size throws an IOException, as a full disk does; .NET
/// itself would throw an ArgumentException.
/// </summary>
public sealed class WriteStream : FileStream
{
    private readonly bool appends;

    public WriteStream(string path, FileMode mode, FileShare share)
        : base(path, mode == FileMode.Append ? FileMode.OpenOrCreate : mode, FileAccess.Write, share, bufferSize: 0)
    {
        // .NET's append mode only seeks to the end once, so it would overwrite what other processes append later.
        appends = mode == FileMode.Append && CanSeek;
        if (appends)
        {
            LinuxFile.AlwaysAppend(SafeFileHandle);
        }
    }

    // In a derived stream, the overload for spans leads here too.
    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        if (appends)
        {
            Seek(0, SeekOrigin.End);
        }

        try
        {
            base.Write(buffer, offset, count);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new IOException("the file would be larger than the system allows");
        }
    }
}
