using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;

namespace LogicTools.Cli.Reports;

/// <summary>
/// A Code Quality report. GitLab tells a merge request's new findings from old ones by their fingerprints.
/// </summary>
internal static class GitLabReport
{
    public static void Write(IReadOnlyList<Diagnostic> findings, Terminal terminal)
    {
        var root = RepositoryRoot.For(terminal.Folder);
        Dictionary<FindingKey, int> seen = [];
        JsonArray report = [];
        foreach (var finding in findings)
        {
            var path = Paths.WithSlashes(Paths.Display(finding.Location.File.Path, root));
            var key = new FindingKey(path, finding.Rule.Code, FindingKey.LineOf(finding));

            // GitLab shows only one of two findings that have the same fingerprint, so like ones are numbered.
            var number = seen[key] = seen.GetValueOrDefault(key) + 1;
            var identity = Encoding.UTF8.GetBytes(string.Join('\0', key.File, key.Code, key.Detail, number));
            var lines = new JsonObject { ["begin"] = finding.Location.LineNumber };
            report.Add(
                new JsonObject
                {
                    ["description"] = finding.Message,
                    ["check_name"] = finding.Rule.Code,
                    ["fingerprint"] = Convert.ToHexStringLower(SHA256.HashData(identity)),
                    ["severity"] = SeverityOf(finding),
                    ["location"] = new JsonObject { ["path"] = path, ["lines"] = lines },
                }
            );
        }

        JsonReport.Print(terminal, report);
    }

    private static string SeverityOf(Diagnostic finding) =>
        finding.Severity switch
        {
            Severity.Error => "major",
            Severity.Warning => "minor",
            _ => "info",
        };
}
