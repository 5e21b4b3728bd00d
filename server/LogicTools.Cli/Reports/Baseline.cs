using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Reports;

/// <summary>
/// Findings that are known, and not to be reported again. Each goes by the text of its line, so that it may move.
/// </summary>
internal static class Baseline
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
                        ["findings"] = new JsonArray(
                            [
                                .. findings.Select(finding => new JsonObject
                                {
                                    ["file"] = Relative(finding.Location.File.Path, path),
                                    ["code"] = finding.Rule.Code,
                                    ["line"] = FindingKey.LineOf(finding),
                                }),
                            ]
                        ),
                    }
                ) + "\n"
            )
        );

    /// <summary>
    /// The findings that are new. The output of <c>--format json</c> serves as a baseline too, and goes by messages.
    /// </summary>
    public static List<Diagnostic> Subtract(string path, List<Diagnostic> findings, Terminal terminal)
    {
        var shown = terminal.Show(path);
        var text =
            App.NewSnapshot().GetFile(path)?.Text ?? throw new UsageException(
                $"cannot read the baseline {shown}; to make it, add --update-baseline"
            );
        try
        {
            var root = JsonNode.Parse(text);
            var isReport = root is JsonArray;
            if (!isReport && (int?)root?["version"] > Version)
            {
                throw new UsageException($"{shown} was written by a later LogicTools");
            }

            FindingKey KeyOfEntry(JsonNode? entry)
            {
                var file = ((string)entry!["file"]!).Replace('\\', '/');
                var code = (string)entry["code"]!;
                return isReport
                    ? new(
                        Relative(terminal.FullPath(file), path),
                        code,
                        FindingKey.WithoutLineNumbers((string)entry["message"]!)
                    )
                    : new(file, code, (string)entry["line"]!);
            }

            FindingKey KeyOf(Diagnostic finding) =>
                new(
                    Relative(finding.Location.File.Path, path),
                    finding.Rule.Code,
                    isReport ? FindingKey.WithoutLineNumbers(finding.Message) : FindingKey.LineOf(finding)
                );

            // Each entry excuses one finding.
            var known = (isReport ? root : root?["findings"])!.AsArray().CountBy(KeyOfEntry).ToDictionary();
            return findings.FindAll(finding =>
                --CollectionsMarshal.GetValueRefOrAddDefault(known, KeyOf(finding), out _) < 0
            );
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or InvalidOperationException
                        or NullReferenceException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new UsageException($"{shown} is not a baseline; to write it anew, add --update-baseline");
        }
    }

    private static string Relative(string file, string baseline) =>
        Path.GetRelativePath(Path.GetDirectoryName(baseline)!, file).Replace('\\', '/');
}
