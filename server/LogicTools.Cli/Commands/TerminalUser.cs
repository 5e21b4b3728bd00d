using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Cli.Commands;

/// <summary>
/// The user of <c>logictools run</c>. Prompts go to standard error, so that output holds only what the logic prints.
/// </summary>
internal sealed class TerminalUser : IUser, IDisposable
{
    private readonly Terminal terminal;
    private readonly Progress progress;
    private readonly BatchedText printed;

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
        Report(prompt.Listing.TrimEnd());
        return progress.Around(() => ReadAnswer(prompt, cancellation));
    }

    public void Dispose()
    {
        printed.Dispose();
        progress.Dispose();
    }

    private string ReadAnswer(Prompt prompt, CancellationToken cancellation)
    {
        while (true)
        {
            terminal.Error.Write(
                !terminal.IsInteractive ? ""
                : prompt.Choices.Count > 0 ? "Name or number, or Enter to cancel: "
                : prompt.Default is { } kept ? $"[{kept}] > "
                : "> "
            );

            // A read of the console cannot be cancelled, so wait for it instead.
            var reading = Task.Run(terminal.Input.Value.ReadLine, CancellationToken.None);
            reading.Wait(cancellation);
            var answer =
                reading.Result
                ?? throw new LogicException(
                    $"there is no answer to {Wording.Quote(prompt.Title)}; give one with --input"
                );
            if (!terminal.IsInteractive || answer.Length == 0 || prompt.Match(answer) is not null)
            {
                return answer;
            }
        }
    }
}
