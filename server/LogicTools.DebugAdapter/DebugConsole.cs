using LogicTools.Core.Text;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

/// <summary>
/// The user, as reached through the editor: output events, and prompts that a picker or the debug console answers.
/// </summary>
internal sealed class DebugConsole : IUser, IDisposable
{
    private readonly DapConnection connection;
    private readonly ClientConventions client;
    private readonly CancellationToken stopped;
    private readonly BatchedText printed;
    private volatile Question? question;

    public DebugConsole(DapConnection connection, ClientConventions client, CancellationToken stopped)
    {
        this.connection = connection;
        this.client = client;
        this.stopped = stopped;
        printed = new(text => Output("stdout", text, null));
    }

    public bool IsAsking => question is not null;

    public void Print(string text) => printed.Write(text);

    public void Report(string text) => Report(text, null);

    public void Flush() => printed.Flush();

    public void Trace(TraceLine line) => Log(line.Describe(Path.GetFileName), line.Source);

    public void Log(string text, SourceLocation? place)
    {
        Flush();
        Output("console", text + "\n", place);
    }

    public void Report(string problem, SourceLocation? place)
    {
        Flush();
        Output("stderr", problem + "\n", place);
    }

    public string? Ask(Prompt prompt, CancellationToken cancellation)
    {
        var asked = question = new(prompt, new(TaskCreationOptions.RunContinuationsAsynchronously));
        Flush();
        Output("console", $"{prompt.Listing}(You can type the answer in the debug console.)\n", null);
        connection.Send("logictools/prompt", new { title = prompt.Title, choices = prompt.Choices });
        asked.Answer.Task.Wait(cancellation);
        return asked.Answer.Task.Result;
    }

    /// <summary>Checks an answer, and returns the action that lets the logic go on with it.</summary>
    public Action Accept(string? answer)
    {
        var asked = question ?? throw new RequestException("the logic is not asking anything");
        if (!string.IsNullOrEmpty(answer) && asked.Prompt.Match(answer) is null)
        {
            throw new RequestException($"{Wording.Quote(answer)} is not one of the choices");
        }

        question = null;
        return () => asked.Answer.SetResult(answer);
    }

    public void Dispose() => printed.Dispose();

    private void Output(string category, string output, SourceLocation? place)
    {
        if (!stopped.IsCancellationRequested)
        {
            connection.Send(
                "output",
                new
                {
                    category,
                    output,
                    source = place is { } at ? client.Source(at.File) : null,
                    line = place is { } on ? client.Line(on) : (int?)null,
                }
            );
        }
    }

    private sealed record Question(Prompt Prompt, TaskCompletionSource<string?> Answer);
}
