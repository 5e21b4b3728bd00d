namespace LogicTools.Runtime.Hosting;

/// <summary>
/// Every effect that a run has on the outside, and everything that it learns from it. Paths are as the logic wrote
/// them. A failure or a refusal is a <see cref="Execution.LogicException"/>.
/// </summary>
public interface IHost
{
    void Print(string text);

    /// <summary>Tells the user something that is not the logic's own output.</summary>
    void Warn(string text);

    /// <summary>The full path of a file that exists and may be read, or null.</summary>
    string? Find(string path);

    /// <summary>The same, for the file that writing to this path would change.</summary>
    string? FindOutput(string path) => Find(path);

    /// <summary>Whether the path leads to a folder that exists and may be written in.</summary>
    bool MayWrite(string path);

    /// <summary>Fails as writing the file would fail now, but changes nothing.</summary>
    void RequireWritable(string path);

    /// <summary>The answer; for a prompt with choices, the choice as listed. Null when the user cancels.</summary>
    string? Ask(Prompt prompt);

    string ReadFile(string path);

    IOutputFile OpenOutput(string path, bool append);

    byte[] ReadBytes(string path);

    /// <summary>Replaces the file, whole or not at all.</summary>
    void WriteBytes(string path, byte[] bytes);

    /// <summary>The time by the computer's clock since the run began.</summary>
    TimeSpan Elapsed();

    /// <summary>The full paths of the files in a folder; none when it is missing.</summary>
    IReadOnlyList<string> ListFiles(string folder);

    /// <summary>Returns the command's exit code.</summary>
    int RunShell(string command);

    /// <summary>The arguments and the result are each an int, a double or a string.</summary>
    /// <remarks>
    /// A <c>byte[]</c> argument is passed as a pointer, and a function named <c>#n</c> is found by its ordinal.
    /// </remarks>
    object CallNative(string library, string function, IReadOnlyList<object> arguments, Type result);

    void Sleep(TimeSpan time);
}

/// <summary>Disposing it finishes the file.</summary>
public interface IOutputFile : IDisposable
{
    void Write(string text);
}
