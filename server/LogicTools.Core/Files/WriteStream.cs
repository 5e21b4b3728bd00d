namespace LogicTools.Core.Files;

/// <summary>A file being written, with no buffer. A limit on its size fails as a full disk does, where .NET blames an argument.</summary>
public sealed class WriteStream(string path, FileMode mode, FileShare share)
    : FileStream(path, mode, FileAccess.Write, share, bufferSize: 0)
{
    // In a derived stream, the overload for spans leads here too.
    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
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
