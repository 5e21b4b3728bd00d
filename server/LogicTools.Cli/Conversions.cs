using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Cli;

/// <summary>
/// Remembers which version of a binary model a text file was converted from, so that saving the text back cannot undo
/// what ProModel has saved since. The text itself holds no such mark, which would show in every diff.
/// </summary>
internal static class Conversions
{
    public static void Remember(string textPath, string modelPath, string modelText)
    {
        if (NoteOf(textPath, modelPath) is not { } note)
        {
            return;
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(note)!);
            AtomicFile.Write(note, FileEncoding.Utf8.Encode(BinaryFile.FingerprintOf(modelText)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Losing this note is harmless: the conversion has worked, and a later save still makes a backup.
        }
    }

    /// <summary>The fingerprint of the model as the text last matched it; null when that is not known.</summary>
    public static string? Recall(string textPath, string modelPath) =>
        NoteOf(textPath, modelPath) is { } note && File.Exists(note) ? File.ReadAllText(note) : null;

    private static string? NoteOf(string textPath, string modelPath)
    {
        var pair = $"{textPath}\n{modelPath}";
        var name = BinaryFile.FingerprintOf(OperatingSystem.IsLinux() ? pair : pair.ToUpperInvariant());
        return UserCache.Folder("conversions") is { } folder ? Path.Join(folder, name) : null;
    }
}
