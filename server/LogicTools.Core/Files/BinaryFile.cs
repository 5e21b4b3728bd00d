using System.Globalization;
using System.Security.Cryptography;
using LogicTools.Core.Text;

namespace LogicTools.Core.Files;

/// <summary>Saves edited text back into the binary file that it was converted from.</summary>
public static class BinaryFile
{
    private const string FormerSuffix = ".former-";
    private const int MostFormerFiles = 10;

    /// <summary>Stands for one version of a file's text: the SHA-256 of its UTF-8 bytes, with line feeds.</summary>
    public static string FingerprintOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(FileEncoding.Utf8.Encode(text.Replace("\r\n", "\n"))));

    /// <summary>Returns the path at which the former file is kept; null when there was nothing to change.</summary>
    /// <param name="fingerprint">That of the text which the edits started from, when it is known.</param>
    /// <exception cref="InvalidDataException">The file cannot hold the edits, or has changed meanwhile.</exception>
    public static string? Save(IBinaryFormat format, string path, string text, string? fingerprint)
    {
        var former = PhysicalFileSystem.Instance.Read(path);
        if (!format.Recognizes(former))
        {
            throw new InvalidDataException(format.WhyNotRecognized);
        }

        if (fingerprint is not null && fingerprint != FingerprintOf(format.ToText(former)))
        {
            throw ChangedOnDisk();
        }

        var edited = format.WithText(former, text);
        if (edited.AsSpan().SequenceEqual(former))
        {
            return null;
        }

        using var replacement = new AtomicFile(path);
        replacement.Stream.Write(edited);
        var kept = Keep(path, former);

        // The vendor's program may have saved it while we were at work.
        if (!PhysicalFileSystem.Instance.Read(path).AsSpan().SequenceEqual(former))
        {
            throw ChangedOnDisk();
        }

        replacement.Commit();
        return kept;
    }

    private static InvalidDataException ChangedOnDisk() =>
        new("it has changed on disk since this text was read from it, and saving would undo that change");

    // The first backup is never overwritten, since it is the file as the vendor's program wrote it.
    private static string Keep(string path, byte[] bytes)
    {
        var prefix = Path.GetFileName(path) + FormerSuffix;
        var numbers = PhysicalFileSystem
            .Instance.List(Path.GetDirectoryName(path)!)
            .Files.Where(name => name.StartsWith(prefix, Paths.Comparison))
            .Select(name => NumberIn(name[prefix.Length..]))
            .Where(number => number > 0)
            .Order()
            .ToList();
        string PathOf(long number) => FormattableString.Invariant($"{path}{FormerSuffix}{number}");

        var kept = PathOf(numbers.LastOrDefault() + 1L);
        AtomicFile.Write(kept, bytes);
        foreach (var number in numbers.Skip(1).SkipLast(MostFormerFiles - 2))
        {
            File.Delete(PathOf(number));
        }

        return kept;
    }

    private static int NumberIn(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
