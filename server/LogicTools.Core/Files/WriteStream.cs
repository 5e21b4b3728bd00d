namespace LogicTools.Core.Files;

/// <summary>
/// A file being written, with no buffer. A limit on its size fails as a full disk does, where .NET blames an argument.
/// </summary>
public sealed class WriteStream : FileStream
{
    private readonly bool appends;

    public WriteStream(string path, FileMode mode, FileShare share)
        : base(path, mode == FileMode.Append ? FileMode.OpenOrCreate : mode, FileAccess.Write, share, bufferSize: 0)
    {
        // To .NET, appending only means starting at the end. It would write over what others append after that.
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
