using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.DebugAdapter.Protocol;

/// <summary>How the editor counts lines and columns, and names files.</summary>
internal sealed class ClientConventions(InitializeArguments client)
{
    private readonly List<SourceFile> referenced = [];

    /// <summary>
    /// The editor shows a binary model as text at its <see cref="ModelAddress"/>, as our extension does.
    /// </summary>
    public bool OpensModelAddresses { get; set; }

    public int Line(SourceLocation location) => location.Start.Line + (client.LinesStartAt1 ? 1 : 0);

    public int Column(SourceLocation location) => location.Start.Column + (client.ColumnsStartAt1 ? 1 : 0);

    public int LineIndex(int line) => line - (client.LinesStartAt1 ? 1 : 0);

    public int ColumnIndex(int column) => column - (client.ColumnsStartAt1 ? 1 : 0);

    public Source Source(SourceFile file)
    {
        if (!Path.IsPathFullyQualified(file.Path))
        {
            return new(file.Name, null);
        }

        if (file.BinaryFormat is not null && OpensModelAddresses)
        {
            return new(file.Name, ModelAddress.FromFileUri(UriOf(file.Path)));
        }

        var path = client.PathFormat == "uri" ? UriOf(file.Path) : file.Path;
        return new(file.Name, path, file.BinaryFormat is null ? null : ReferenceTo(file));
    }

    /// <summary>
    /// The text of a binary model, which the editor cannot read from disk. Null for a wrong reference.
    /// </summary>
    public string? TextOf(int reference)
    {
        lock (referenced)
        {
            return referenced.ElementAtOrDefault(reference - 1)?.Text;
        }
    }

    /// <exception cref="RequestException">It cannot be a path.</exception>
    public static string FullPath(string given, string? folder = null)
    {
        var path = FileUri.ToPath(ModelAddress.ToFileUri(given)) ?? given;
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw new RequestException("a path is empty");
        }

        return Path.GetFullPath(path, folder ?? Environment.CurrentDirectory);
    }

    private static string UriOf(string path) =>
        new UriBuilder("file", "") { Path = path.Replace("%", "%25") }
            .Uri
            .AbsoluteUri;

    private int ReferenceTo(SourceFile file)
    {
        lock (referenced)
        {
            if (!referenced.Contains(file))
            {
                referenced.Add(file);
            }

            return referenced.IndexOf(file) + 1;
        }
    }
}
