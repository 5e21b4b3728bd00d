namespace LogicTools.Runtime.Execution;

/// <summary>What a compiler leaves with a function for a debugger. The machine only carries it.</summary>
public interface IDebugInfo;
