using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Reports;

/// <summary>Findings that are known, and not to be reported again. Each goes by the text of its line, so that it may move.</summary>
internal static partial class Baseline
{
    private const int Version = 1;

    public static void Write(string path, IEnumerable<Diagnostic> findings) =>
        AtomicFile.Write(
            path,
            FileEncoding.Utf8.Encode(
                JsonReport.Text(
                    new JsonObject
                    {
                        ["version"] = Version,
                        ["findings"] = new JsonArray([
                            .. findings.Select(finding => new JsonObject
                            {
                                ["file"] = Relative(finding.Location.File.Path, path),
                                ["code"] = finding.Rule.Code,
                                ["line"] = LineOf(finding),
                            }),
                        ]),
                    }
                ) + "\n"
            )
        );

    /// <summary>The findings that are new. The output of <c>--format json</c> serves as a baseline too, and goes by messages.</summary>
    public static List<Diagnostic> Subtract(string path, List<Diagnostic> findings, Terminal terminal)
    {
        var shown = terminal.Show(path);
        var text = App.NewSnapshot().GetFile(path)?.Text
            ?? throw new UsageException($"cannot read the baseline {shown}; to make it, add --update-baseline");
        try
        {
            var root = JsonNode.Parse(text);
            var isReport = root is JsonArray;
            if (!isReport && (int?)root?["version"] > Version)
            {
                throw new UsageException($"{shown} was written by a later LogicTools");
            }

            var known = (isReport ? root : root?["findings"])!
                .AsArray()
                .CountBy(entry =>
                    isReport
                        ? (
                            Relative(terminal.FullPath((string)entry!["file"]!), path),
                            (string)entry["code"]!,
                            Numbers().Replace((string)entry["message"]!, "")
                        )
                        : ((string)entry!["file"]!, (string)entry["code"]!, (string)entry["line"]!)
                )
                .ToDictionary();
            return findings.FindAll(finding =>
                --CollectionsMarshal.GetValueRefOrAddDefault(
                    known,
                    (
                        Relative(finding.Location.File.Path, path),
                        finding.Rule.Code,
                        isReport ? Numbers().Replace(finding.Message, "") : LineOf(finding)
                    ),
                    out _
                ) < 0
            );
        }
        catch (Exception error)
            when (error is JsonException or InvalidOperationException or NullReferenceException or FormatException or ArgumentException)
        {
            throw new UsageException($"{shown} is not a baseline; to write it anew, add --update-baseline");
        }
    }

    private static string Relative(string file, string baseline) =>
        Path.GetRelativePath(Path.GetDirectoryName(baseline)!, file).Replace('\\', '/');

    // Formatting changes neither.
    private static string LineOf(Diagnostic finding) =>
        string.Join(
                ' ',
                finding
                    .Location.File.TextOf(finding.Location.File.LineSpan(finding.Location.Start.Line))
                    .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            )
            .ToLowerInvariant();

    [GeneratedRegex(@"(?<=line )\d+")]
    private static partial Regex Numbers();
}
