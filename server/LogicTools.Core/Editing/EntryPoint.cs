using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <param name="Name">What a run's <c>entry</c> option takes; null when the file runs as a whole.</param>
/// <param name="IsDefault">A run that names no entry starts here.</param>
public sealed record EntryPoint(string? Name, TextSpan Span, bool IsDefault);
