using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;

namespace LogicTools.Cli.Reports;

internal static class JsonReport
{
    public static void Write(IReadOnlyList<Diagnostic> findings, Terminal terminal) =>
        Print(
            terminal,
            new JsonArray(
                [
                    .. findings.Select(finding => new JsonObject
                    {
                        ["file"] = Paths.WithSlashes(terminal.Show(finding.Location.File.Path)),
                        ["line"] = finding.Location.Start.Line + 1,
                        ["column"] = finding.Location.Start.Column + 1,
                        ["endLine"] = finding.Location.End.Line + 1,
                        ["endColumn"] = finding.Location.End.Column + 1,
                        ["code"] = finding.Rule.Code,
                        ["severity"] = finding.Severity.Name(),
                        ["message"] = finding.Message,
                    }),
                ]
            )
        );

    public static void Print(Terminal terminal, JsonNode document) =>
        terminal.Output.WriteLine(Text(document).Replace("\n", terminal.Output.NewLine));

    public static string Text(JsonNode document)
    {
        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            document.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
