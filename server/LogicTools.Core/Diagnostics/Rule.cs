using LogicTools.Core.Text;

namespace LogicTools.Core.Diagnostics;

/// <summary>
/// A kind of finding, with the text of its entry in the rule reference. The code is a public contract.
/// </summary>
public sealed record Rule(string Code, Severity Severity, string Finds)
{
    public required string Why { get; init; }

    /// <summary>Source that draws this finding; a test checks that it does.</summary>
    public string? Example { get; init; }

    /// <summary>The language of the example, when several have the rule and it is not the first.</summary>
    public string? ExampleLanguage { get; init; }

    public required string Remedy { get; init; }

    /// <summary>Editors fade the code out.</summary>
    public bool MarksUnneededCode { get; init; }

    public Diagnostic At(SourceLocation location, string message, Fix? fix = null) =>
        new(this, location, message) { Severity = Severity, Fix = fix };
}
