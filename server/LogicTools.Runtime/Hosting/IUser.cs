namespace LogicTools.Runtime.Hosting;

/// <summary>The person at the terminal or the debugger.</summary>
public interface IUser
{
    /// <summary>Shows what the logic prints. Lines end in a line feed.</summary>
    void Print(string text);

    /// <summary>Shows one line that is not the logic's own output.</summary>
    void Report(string text);

    /// <summary>Returns what was typed or picked, or null for a cancel.</summary>
    string? Ask(Prompt prompt, CancellationToken cancellation);
}
