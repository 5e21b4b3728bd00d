using LogicTools.Core.Text;

namespace LogicTools.Core.Diagnostics;

/// <summary>A rule and a place. Two findings that share both are one mistake.</summary>
public sealed record FindingPlace(string Code, SourceLocation Location);
