using LogicTools.Core.Diagnostics;

namespace LogicTools.Runtime.Running;

/// <summary>A run that cannot start: through errors in the source, or else through what was asked for.</summary>
public sealed class LaunchException(string message, IReadOnlyList<Diagnostic>? diagnostics = null) : Exception(message)
{
    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics ?? [];

    public bool IsWrongUsage => Diagnostics.All(diagnostic => diagnostic.Rule == CommonRules.InvalidSettings);
}
