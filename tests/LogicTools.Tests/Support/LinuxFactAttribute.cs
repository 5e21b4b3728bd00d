namespace LogicTools.Tests.Support;

/// <summary>A test that needs Linux's files or tools, and is skipped elsewhere.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "needs Linux";
}
