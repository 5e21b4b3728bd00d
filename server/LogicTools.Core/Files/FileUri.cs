namespace LogicTools.Core.Files;

/// <summary>File URIs, in the many spellings that editors use. RFC 8089 lists them.</summary>
public static class FileUri
{
    private const string Scheme = "file:";

    /// <summary>The path that it names; null for a text that is no file URI.</summary>
    public static string? ToPath(string uri)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        if (path.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase))
        {
            path = path["//localhost".Length..];
        }

        var rest = path.TrimStart('/');
        if (OperatingSystem.IsWindows() && rest is [var drive, ':' or '|', ..] && char.IsAsciiLetter(drive))
        {
            return $"{drive}:{rest[2..]}";
        }

        // One slash or three lead to this machine's root. Two lead to a server, and so do four or five.
        return (path.Length - rest.Length) switch
        {
            0 => rest,
            1 or 3 => "/" + rest,
            _ => "//" + rest,
        };
    }
}
