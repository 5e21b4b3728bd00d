using System.Runtime.CompilerServices;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Debugging;

/// <summary>The outside as one replay sees it: the recording first, and the real thing only beyond its end.</summary>
internal sealed class RecordedHost(Recording recording) : IHost
{
    private int position;

    /// <summary>This is the replay that the user sees. No other may reach the outside.</summary>
    public bool IsLeading { get; set; }

    /// <summary>It has been dropped, and what it does in winding up counts for nothing.</summary>
    public bool IsDetached { get; set; }

    private IHost Outside => recording.Outside;

    public void Print(string text) => Do(text, () => Outside.Print(text));

    public void Warn(string text) => Do(text, () => Outside.Warn(text));

    public string? Find(string path) => Get(path, () => Outside.Find(path));

    public bool MayWrite(string path) => Get(path, () => Outside.MayWrite(path));

    public void RequireWritable(string path) => Do(path, () => Outside.RequireWritable(path));

    public string? Ask(Prompt prompt) => Get(prompt.Listing, () => Outside.Ask(prompt));

    public string ReadFile(string path) => Get(path, () => Outside.ReadFile(path));

    public IOutputFile OpenOutput(string path, bool append) =>
        new Output(this, Get(path, () => recording.Open(path, append)));

    public byte[] ReadBytes(string path) => Get(path, () => Outside.ReadBytes(path));

    public void WriteBytes(string path, byte[] bytes) => Do(path, () => Outside.WriteBytes(path, bytes));

    public TimeSpan Elapsed() => Get("", Outside.Elapsed);

    public IReadOnlyList<string> ListFiles(string folder) => Get(folder, () => Outside.ListFiles(folder));

    public int RunShell(string command) => Get(command, () => Outside.RunShell(command));

    public object CallNative(string library, string function, IReadOnlyList<object> arguments, Type result)
    {
        var shown = arguments.Select(argument => argument is byte[] block ? Convert.ToHexString(block) : argument);
        var call = $"{library}:{function}({string.Join(',', shown)})";
        return Get(call, () => Outside.CallNative(library, function, arguments, result));
    }

    public void Sleep(TimeSpan time) => Do("", () => Outside.Sleep(time));

    private T Get<T>(string about, Func<T> ask, [CallerMemberName] string kind = "") =>
        (T)recording.Call(position++, HashCode.Combine(kind, about), IsLeading && !IsDetached, () => ask())!;

    private void Do(string about, Action act, [CallerMemberName] string kind = "")
    {
        if (!IsDetached)
        {
            Get<object?>(
                about,
                () =>
                {
                    act();
                    return null;
                },
                kind
            );
        }
    }

    private sealed class Output(RecordedHost host, Recording.RecordedFile file) : IOutputFile
    {
        public void Write(string text) => host.Do(text, () => file.Write(text));

        public void Dispose() => host.Do("", file.Close);
    }
}
