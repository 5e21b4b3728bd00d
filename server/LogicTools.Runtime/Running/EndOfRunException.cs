namespace LogicTools.Runtime.Running;

/// <summary>Ends a run early, from any depth, with its statistics and with no fault.</summary>
public sealed class EndOfRunException : Exception;
