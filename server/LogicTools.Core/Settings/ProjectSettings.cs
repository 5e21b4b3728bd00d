using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Settings;

/// <summary>What <c>logictools.json</c> says. Folders are full paths.</summary>
public sealed record ProjectSettings
{
    public const string FileName = "logictools.json";

    public static ProjectSettings Default { get; } = new();

    public IReadOnlyList<string> Libraries { get; init; } = [];

    public IReadOnlyList<string> IncludePaths { get; init; } = [];

    /// <summary>Files and folders that checking a folder passes over.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>A null level switches the rule off.</summary>
    public IReadOnlyDictionary<string, Severity?> RuleLevels { get; init; } = new Dictionary<string, Severity?>();

    /// <summary>Names that exist in the vendor's product, or in files that we cannot see.</summary>
    public IReadOnlySet<string> OutsideNames { get; init; } = new HashSet<string>();

    /// <summary>SCL files whose declarations every file sees, as it does what is built in.</summary>
    public IReadOnlyList<string> Declarations { get; init; } = [];

    public FormatSettings Format { get; init; } = new();

    /// <summary>Null when none has been chosen.</summary>
    public ExternStyle? ExternStyle { get; init; }

    /// <summary>The encoding of the files that are not plainly Unicode.</summary>
    public FileEncoding? Encoding { get; init; }

    /// <summary>The file of the model that loose pieces of logic belong to.</summary>
    public string? Model { get; init; }

    public IReadOnlyList<DriveMapping> Drives { get; init; } = [];

    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];
}

public enum ExternStyle
{
    /// <summary><c>routine upper( s : String ) : String</c></summary>
    Header,

    /// <summary><c>upper : routine( String ) : String</c></summary>
    NameFirst,

    /// <summary><c>upper : routine : String( String )</c></summary>
    ResultFirst,
}
