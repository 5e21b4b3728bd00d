namespace LogicTools.Core.Files;

/// <summary>
/// The URI of a binary model's text is that of its file with another scheme. An editor would open the file's own URI
/// as bytes, and would damage it with any edit that was meant for the text.
/// </summary>
public static class ModelAddress
{
    public const string Scheme = "logictools-model";

    /// <summary>Any other URI, and any path, stays as it is.</summary>
    public static string ToFileUri(string address) =>
        address.StartsWith($"{Scheme}:", StringComparison.Ordinal) ? WithScheme("file", address) : address;

    public static string FromFileUri(string fileUri) => WithScheme(Scheme, fileUri);

    // Editors leave out the two slashes of an empty host, unless the scheme is "file".
    private static string WithScheme(string scheme, string uri)
    {
        var rest = uri[(uri.IndexOf(':') + 1)..];
        return rest.StartsWith("//", StringComparison.Ordinal) ? $"{scheme}:{rest}" : $"{scheme}://{rest}";
    }
}
