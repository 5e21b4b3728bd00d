using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Cli.Commands;

/// <summary>
/// The user of <c>logictools run</c>. Prompts go to standard error, so that output holds only what the logic prints.
/// </summary>
internal sealed class TerminalUser : IUser, IDisposable
{
    private const int MostNotes = 20;

    private readonly HashSet<string> defaulted = [];
    private readonly Terminal terminal;
    private readonly Progress progress;
    private readonly BatchedText printed;
    private bool hasInputEnded;

    public TerminalUser(Terminal terminal)
    {
        this.terminal = terminal;
        progress = new(terminal, () => Status?.Invoke());
        printed = new(text =>
            progress.Around(() =>
            {
                terminal.Output.Write(text.Replace("\n", terminal.Output.NewLine));
                terminal.Output.Flush();
                return true;
            })
        );
    }

    /// <summary>How far the run has got.</summary>
    public Func<(double? Share, string Text)?>? Status { get; set; }

    public void Print(string text) => printed.Write(text);

    /// <summary>Writes to standard error, after what has been printed so far.</summary>
    public void Report(string text)
    {
        printed.Flush();
        progress.Around(() =>
        {
            terminal.Error.WriteLine(text);
            return true;
        });
    }

    public string? Ask(Prompt prompt, CancellationToken cancellation)
    {
        if (!hasInputEnded)
        {
            Report(prompt.Listing.TrimEnd());
            if (progress.Around(() => ReadAnswer(prompt, cancellation)) is { } answer)
            {
                return answer;
            }

            hasInputEnded = true;
        }

        NoteDefault(prompt);
        return null;
    }

    public void Dispose()
    {
        printed.Dispose();
        progress.Dispose();
    }

    /// <exception cref="LogicException">The prompt has no default.</exception>
    private void NoteDefault(Prompt prompt)
    {
        var title = Wording.Quote(prompt.Title);
        if (prompt.Default is null)
        {
            throw new LogicException($"there is no answer to {title}; give one with --input");
        }

        // Say this once for each prompt, since every entity may reach the same one.
        if (defaulted.Count < MostNotes && defaulted.Add(prompt.Title))
        {
            Report($"note: there is no answer to {title}, so the value stays {prompt.Default}; give one with --input");
        }
    }

    /// <summary>Null at the end of the input.</summary>
    private string? ReadAnswer(Prompt prompt, CancellationToken cancellation)
    {
        while (true)
        {
            terminal.Error.Write(
                !terminal.IsInteractive ? ""
                : prompt.Choices.Count > 0 ? "Name or number, or Enter to cancel: "
                : prompt.Default is { } kept ? $"[{kept}] > "
                : "> "
            );

            // A read of the console cannot be cancelled, but the wait for a background read can be.
            var reading = Task.Run(terminal.Input.Value.ReadLine, CancellationToken.None);
            reading.Wait(cancellation);
            var answer = reading.Result;
            if (answer is null || !terminal.IsInteractive || answer.Length == 0 || prompt.Match(answer) is not null)
            {
                return answer;
            }
        }
    }
}
