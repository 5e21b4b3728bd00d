using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Automation;

/// <summary>A run whose variables can be set while it is held between two events.</summary>
public interface IVariableRun : IRun
{
    /// <param name="index">From 0, in the order of its results.</param>
    void SetVariable(int index, double value);
}

/// <summary>A run that takes commands.</summary>
public interface ICommandRun : IRun
{
    /// <summary>As <see cref="IRun.Execute"/>, but the model stays alive afterwards.</summary>
    void ExecuteAndStay();

    /// <param name="isAside">The run is held in the middle, so the command may not take long.</param>
    /// <exception cref="LogicException">Logic that the command ran has failed.</exception>
    CommandReply Command(string text, bool isAside);
}

/// <param name="Status">0 for success.</param>
public sealed record CommandReply(int Status, string Message)
{
    /// <summary>The answer alone, when the message holds more than that.</summary>
    public string? Value { get; init; }
}
