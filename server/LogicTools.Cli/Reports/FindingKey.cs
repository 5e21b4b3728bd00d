using System.Text.RegularExpressions;
using LogicTools.Core.Diagnostics;

namespace LogicTools.Cli.Reports;

/// <summary>
/// What tells a finding from others, and stays the same when its line moves or its file is formatted.
/// </summary>
internal sealed partial record FindingKey
{
    /// <param name="file">
    /// Either slash and any letter case give the same key, so that keys carry from Windows to Linux.
    /// </param>
    /// <param name="detail">From <see cref="LineOf"/> or <see cref="WithoutLineNumbers"/>.</param>
    public FindingKey(string file, string code, string detail)
    {
        File = file.Replace('\\', '/').ToLowerInvariant();
        Code = code;
        Detail = detail;
    }

    public string File { get; }
    public string Code { get; }
    public string Detail { get; }

    /// <summary>The text of its line, in lower case and with single spaces.</summary>
    public static string LineOf(Diagnostic finding)
    {
        var file = finding.Location.File;
        var line = file.TextOf(file.LineSpan(finding.Location.Start.Line));
        return string.Join(' ', line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();
    }

    public static string WithoutLineNumbers(string message) => LineNumber().Replace(message, "");

    [GeneratedRegex(@"(?<=line )\d+")]
    private static partial Regex LineNumber();
}
