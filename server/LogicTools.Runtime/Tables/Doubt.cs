namespace LogicTools.Runtime.Tables;

/// <summary>Why a cell may not hold the number that it seems to. That matters only if the cell is used.</summary>
/// <param name="Cause">Words that follow "cell B2 of 'FILE' ".</param>
/// <param name="IsFatal">Whether the cell has no value that could be used.</param>
public sealed record Doubt(string Cause, bool IsFatal);
