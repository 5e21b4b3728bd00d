using System.Text.Json.Nodes;
using LogicTools.Core;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Reports;

/// <summary>SARIF 2.1.0, as code-scanning services take it.</summary>
internal static class SarifReport
{
    private const string RootId = "SRCROOT";

    public static void Write(IReadOnlyList<Diagnostic> findings, Terminal terminal)
    {
        var rules = App.Languages.Rules.ToList();
        var root = RepositoryRoot.For(terminal.Folder);
        var run = new JsonObject
        {
            ["tool"] = new JsonObject
            {
                ["driver"] = new JsonObject
                {
                    ["name"] = Product.Name,
                    ["version"] = Product.Version,
                    ["rules"] = new JsonArray([.. rules.Select(Describe)]),
                },
            },
            ["originalUriBaseIds"] = new JsonObject
            {
                [RootId] = new JsonObject { ["uri"] = FileUri(root).TrimEnd('/') + "/" },
            },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray(
                [
                    .. findings.Select(finding => new JsonObject
                    {
                        ["ruleId"] = finding.Rule.Code,
                        ["ruleIndex"] = rules.FindIndex(rule => rule.Code == finding.Rule.Code),
                        ["level"] = Level(finding.Severity),
                        ["message"] = Text(finding.Message),
                        ["locations"] = new JsonArray(
                            new JsonObject { ["physicalLocation"] = Describe(finding.Location, root) }
                        ),
                    }),
                ]
            ),
        };
        JsonReport.Print(
            terminal,
            new JsonObject
            {
                ["$schema"] =
                    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
                ["version"] = "2.1.0",
                ["runs"] = new JsonArray(run),
            }
        );
    }

    private static JsonObject Describe(Rule rule) =>
        new()
        {
            ["id"] = rule.Code,
            ["shortDescription"] = Text(rule.Finds),
            ["fullDescription"] = Text($"{rule.Finds} {rule.Why}"),
            ["help"] = Text(rule.Remedy),
            ["defaultConfiguration"] = new JsonObject { ["level"] = Level(rule.Severity) },
        };

    private static JsonObject Describe(SourceLocation location, string root) =>
        new()
        {
            ["artifactLocation"] = Paths.IsUnder(location.File.Path, root)
                ? new JsonObject { ["uri"] = Escape(Paths.Display(location.File.Path, root)), ["uriBaseId"] = RootId }
                : new JsonObject { ["uri"] = FileUri(location.File.Path) },
            ["region"] = new JsonObject
            {
                ["startLine"] = location.Start.Line + 1,
                ["startColumn"] = location.Start.Column + 1,
                ["endLine"] = location.End.Line + 1,
                ["endColumn"] = location.End.Column + 1,
            },
        };

    // In SARIF's messages a brace starts a placeholder, and [text](target) is a link.
    private static JsonObject Text(string text)
    {
        var plain = text.Replace("{", "{{").Replace("}", "}}");
        if (plain.Contains("](", StringComparison.Ordinal))
        {
            plain = plain.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]");
        }

        return new() { ["text"] = plain };
    }

    private static string Level(Severity severity) => severity == Severity.Info ? "note" : severity.Name();

    private static string Escape(string path) =>
        string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    private static string FileUri(string path) =>
        Path.GetPathRoot(path) is { } root ? new Uri(root).AbsoluteUri + Escape(path[root.Length..]) : Escape(path);
}
