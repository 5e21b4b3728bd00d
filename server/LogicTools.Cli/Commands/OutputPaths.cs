using LogicTools.Core.Files;
using LogicTools.Runtime.Tables;

namespace LogicTools.Cli.Commands;

/// <summary>
/// The files that a command will write. Each is tried first, so that a long run is not lost to a wrong path.
/// </summary>
/// <param name="program">The file that is run, if there is one.</param>
internal sealed class OutputPaths(Terminal terminal, string? program)
{
    private readonly HashSet<string> taken = new(Paths.Comparer);

    /// <summary>The full path; null for none.</summary>
    /// <exception cref="UsageException">It cannot be written.</exception>
    public string? Add(string? given)
    {
        if (terminal.OutputPath(given, program) is not { } path)
        {
            return null;
        }

        var real = PhysicalFileSystem.Instance.RealPath(path);
        if (program is not null && Paths.Comparer.Equals(real, PhysicalFileSystem.Instance.RealPath(program)))
        {
            throw new UsageException($"cannot write {given}: it is the file that is run");
        }

        if (!taken.Add(real))
        {
            throw new UsageException($"cannot write {given}: it is named for two outputs");
        }

        try
        {
            AtomicFile.RequireWritable(path);
            return path;
        }
        catch (IOException error)
        {
            throw new UsageException($"cannot write {given}: {error.Message}");
        }
    }

    /// <summary>The same, for a results file, which may be a workbook.</summary>
    public string? AddResults(string? given)
    {
        if (given is not null && WorkbookWriter.ExplainRefusal(given) is { } refusal)
        {
            throw new UsageException($"cannot write {given}: {refusal}");
        }

        return Add(given);
    }
}
