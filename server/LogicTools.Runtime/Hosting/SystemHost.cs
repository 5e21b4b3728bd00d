using System.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Hosting;

/// <summary>The real outside, within the sandbox and the permissions.</summary>
/// <param name="answers">Answers to the first prompts, in order; the user is asked after that.</param>
public sealed class SystemHost(
    IUser user,
    Sandbox sandbox,
    Permissions permissions,
    IEnumerable<string> answers,
    CancellationToken cancellation
) : IHost
{
    private const long LargestDataFile = 256 << 20;

    private readonly Queue<string> answers = new(answers);
    private readonly OpenOutputs outputs = new();
    private readonly long startedAt = Stopwatch.GetTimestamp();

    /// <summary>Is called before anything that may change the outside. It may block.</summary>
    public Action? Changing { get; set; }

    public void Print(string text) => user.Print(text.Replace("\r\n", "\n"));

    public void Warn(string text) => user.Report(Wording.Printable(text));

    public string? Find(string path) => sandbox.TryForReading(path) is { } real && File.Exists(real) ? real : null;

    public bool MayWrite(string path) =>
        sandbox.TryForWriting(path) is { } real && Directory.Exists(Path.GetDirectoryName(real));

    public void RequireWritable(string path) =>
        FileFaults.Guard(
            "write",
            path,
            () =>
            {
                AtomicFile.RequireWritable(sandbox.ForWriting(path));
                return true;
            }
        );

    public string? Ask(Prompt prompt)
    {
        var answer = answers.TryDequeue(out var given) ? given : user.Ask(prompt, cancellation);
        if (answer is null || (answer.Length == 0 && prompt.Choices.Count > 0))
        {
            return null;
        }

        return prompt.Match(answer)
            ?? throw new LogicException(
                $"{Wording.Quote(answer)} is not an answer to {Wording.Quote(prompt.Title)}; "
                    + $"give {Wording.OneOf(prompt.Choices.Take(12).Select(Wording.Quote))}"
            );
    }

    public string ReadFile(string path) =>
        FileFaults.Guard(
            "read",
            path,
            () =>
            {
                var bytes = Load(sandbox.ForReading(path));
                return FileEncoding.Detect(bytes, sandbox.Encoding).Decode(bytes);
            }
        );

    public IOutputFile OpenOutput(string path, bool append) =>
        FileFaults.Guard<IOutputFile>(
            append ? "append to" : "write",
            path,
            () =>
            {
                Changing?.Invoke();
                var real = sandbox.ForWriting(path);
                return outputs.Open(
                    real,
                    () =>
                        append
                            ? OutputFile.Append(path, real, FileEncoding.Detect(Load(real), sandbox.Encoding))
                            : OutputFile.Replace(path, real, sandbox.Encoding ?? FileEncoding.Utf8)
                );
            }
        );

    public byte[] ReadBytes(string path) => FileFaults.Guard("read", path, () => Load(sandbox.ForReading(path)));

    public void WriteBytes(string path, byte[] bytes) =>
        FileFaults.Guard(
            "write",
            path,
            () =>
            {
                Changing?.Invoke();
                AtomicFile.Write(sandbox.ForWriting(path), bytes);
                return true;
            }
        );

    public TimeSpan Elapsed() => Stopwatch.GetElapsedTime(startedAt);

    public IReadOnlyList<string> ListFiles(string folder)
    {
        var real = sandbox.ForReading(folder);
        return [.. PhysicalFileSystem.Instance.List(real).Files.Select(name => Path.Join(real, name))];
    }

    public int RunShell(string command)
    {
        if (!Permits(permissions.AllowShell))
        {
            throw new LogicException(
                $"not allowed to run the shell command {Wording.Quote(command)}; to permit it, run with --allow-shell"
            )
            {
                IsRefusal = true,
            };
        }

        return Shell.Run(command, sandbox.WorkingFolder, Print, cancellation);
    }

    public object CallNative(string library, string function, IReadOnlyList<object> arguments, Type result)
    {
        if (!Permits(permissions.AllowNative))
        {
            throw new LogicException(
                $"not allowed to call {Wording.Quote(function)} in {Wording.Quote(library)}; "
                    + "to permit it, run with --allow-native"
            )
            {
                IsRefusal = true,
            };
        }

        return NativeCalls.Invoke(library, function, arguments, result, sandbox.WorkingFolder);
    }

    public void Sleep(TimeSpan time)
    {
        cancellation.WaitHandle.WaitOne(time);
        cancellation.ThrowIfCancellationRequested();
    }

    private static byte[] Load(string real) =>
        PhysicalFileSystem.Instance.Stamp(real) switch
        {
            null => throw new IOException(
                Directory.Exists(real) ? "it is a folder" : $"the file does not exist (looked for {real})"
            ),
            { Length: > LargestDataFile } => throw new IOException($"it is larger than {LargestDataFile >> 20} MB"),
            _ => PhysicalFileSystem.Instance.Read(real),
        };

    private bool Permits(bool isAllowed)
    {
        if (isAllowed)
        {
            Changing?.Invoke();
            outputs.Flush();
        }

        return isAllowed;
    }
}
