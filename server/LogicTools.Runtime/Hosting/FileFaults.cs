using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

public static class FileFaults
{
    /// <summary>
    /// Turns a failure of the file system into a run-time error about the path as the logic wrote it.
    /// </summary>
    public static T Guard<T>(string verb, string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (IsFileFault(error))
        {
            throw Explain(verb, path, error);
        }
    }

    public static bool IsFileFault(Exception error) =>
        error is IOException or InvalidDataException or UnauthorizedAccessException;

    public static LogicException Explain(string verb, string path, Exception error) =>
        new($"cannot {verb} '{path}': {(error is UnauthorizedAccessException ? "access is denied" : error.Message)}");
}
