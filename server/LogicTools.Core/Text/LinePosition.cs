namespace LogicTools.Core.Text;

/// <summary>A line and a UTF-16 column, both counted from 0.</summary>
public readonly record struct LinePosition(int Line, int Column);
