using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Cli;

/// <summary>
/// The standard streams and the working folder. Output holds only a command's result; the rest goes to Error.
/// </summary>
public sealed record Terminal(Lazy<TextReader> Input, TextWriter Output, TextWriter Error, string Folder)
{
    /// <summary>Whether a person is typing the input, and so can be asked again.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether standard error is a screen, on which a line can be written over.</summary>
    public bool CanRedraw { get; init; }

    internal string FullPath(string path)
    {
        if (path.Length == 0)
        {
            throw new UsageException("a path is empty");
        }

        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, Folder));
    }

    /// <summary>The full path of a file to write later; null for none.</summary>
    /// <param name="input">A file that it must not be.</param>
    internal string? OutputPath(string? given, string? input)
    {
        if (given is null)
        {
            return null;
        }

        if (FullPath(given) is var path && Directory.Exists(path))
        {
            throw new UsageException($"cannot write {given}: it is a folder");
        }

        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new UsageException($"cannot write {given}: its folder does not exist");
        }

        if (Paths.Comparer.Equals(path, input))
        {
            throw new UsageException($"cannot write {given}: it is the file that is run");
        }

        return path;
    }

    internal string Show(string path) => Paths.Display(path, Folder);

    internal void Complain(string message) => Error.WriteLine($"logictools: {Wording.Printable(message)}");

    /// <param name="former">Where a binary file was kept before it was changed; null when it was not.</param>
    internal void ReportKept(string? former)
    {
        if (former is not null)
        {
            Error.WriteLine($"The former file is kept as {Wording.Printable(Show(former))}");
        }
    }

    /// <summary>Replaces a file's text, in its own encoding. False, after a message, when it could not.</summary>
    internal bool TryRewrite(SourceFile file, string text, string verb)
    {
        try
        {
            if (file.BinaryFormat is { } format)
            {
                ReportKept(BinaryFile.Save(format, file.Path, text, BinaryFile.FingerprintOf(file.Text)));
            }
            else
            {
                // Checking a large folder takes long enough for an editor to save in between.
                var bytes = PhysicalFileSystem.Instance.Read(file.Path);
                if (!file.Encoding.Holds(bytes, file.Text))
                {
                    throw new IOException("another program has changed it since it was read");
                }

                AtomicFile.Write(file.Path, file.Encoding.Reencode(bytes, text));
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            Complain($"cannot {verb} {Show(file.Path)}, so it is unchanged: {error.Message}");
            return false;
        }
    }
}
