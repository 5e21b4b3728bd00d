using LogicTools.Core.Files;

namespace LogicTools.Runtime.Hosting;

/// <summary>What the user granted on the command line. Nothing in a workspace can add to it.</summary>
public sealed record Permissions
{
    public bool AllowShell { get; init; }

    public bool AllowNative { get; init; }

    /// <summary>Unlike the mappings in the settings, these may be written to wherever they are.</summary>
    public IReadOnlyList<DriveMapping> Drives { get; init; } = [];
}
