using LogicTools.Core.Text;

namespace LogicTools.DebugAdapter.Protocol;

/// <summary>How the editor counts lines and columns, and names files.</summary>
internal sealed class ClientConventions(InitializeArguments client)
{
    public int Line(SourceLocation location) => location.Start.Line + (client.LinesStartAt1 ? 1 : 0);

    public int Column(SourceLocation location) => location.Start.Column + (client.ColumnsStartAt1 ? 1 : 0);

    public int LineIndex(int line) => line - (client.LinesStartAt1 ? 1 : 0);

    public int ColumnIndex(int column) => column - (client.ColumnsStartAt1 ? 1 : 0);

    public Source Source(SourceFile file) =>
        !Path.IsPathFullyQualified(file.Path)
            ? new(file.Name, null)
            : new(
                file.Name,
                client.PathFormat == "uri"
                    ? new UriBuilder("file", "") { Path = file.Path.Replace("%", "%25") }
                        .Uri
                        .AbsoluteUri
                    : file.Path
            );

    /// <exception cref="RequestException">It cannot be a path.</exception>
    public static string FullPath(string path, string? folder = null) =>
        path.Length == 0 || path.Contains('\0')
            ? throw new RequestException("a path is empty")
            : Path.GetFullPath(
                path.StartsWith("file:", StringComparison.Ordinal) && Uri.TryCreate(path, UriKind.Absolute, out var uri)
                    ? uri.LocalPath
                    : path,
                folder ?? Environment.CurrentDirectory
            );
}
