using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Runtime.Running;

/// <summary>A run that cannot start: through errors in the source, or else through what was asked for.</summary>
public sealed class LaunchException(string message, IReadOnlyList<Diagnostic>? diagnostics = null) : Exception(message)
{
    public IReadOnlyList<Diagnostic> Diagnostics { get; } =
    [.. (diagnostics ?? []).Select(finding => finding.Introduced())];

    public bool IsWrongUsage => Diagnostics.All(diagnostic => diagnostic.Rule == CommonRules.InvalidSettings);

    /// <summary>
    /// What the vendor's product would refuse, and what we have not wholly read, whatever the settings say about
    /// reporting it.
    /// </summary>
    public static List<Diagnostic> Errors(IEnumerable<Diagnostic> findings) =>
        [
            .. findings
                .Where(finding => finding.Severity == Severity.Error || finding.Rule == CommonRules.LimitExceeded)
                .DistinctBy(finding => finding.Location)
                .OrderBy(finding => finding.Location.File.Path, StringComparer.Ordinal)
                .ThenBy(finding => finding.Location.Span.Start),
        ];

    public static void ThrowIfErrors(IEnumerable<Diagnostic> findings)
    {
        if (Errors(findings) is [_, ..] errors)
        {
            throw new LaunchException($"not run, because of {Wording.Count(errors.Count, "error")}", errors);
        }
    }
}
