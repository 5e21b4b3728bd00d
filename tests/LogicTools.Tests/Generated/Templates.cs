using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LogicTools.Core.Languages;

namespace LogicTools.Tests.Generated;

public static class Templates
{
    public const string Notice =
        "<!-- Made from the source by the tests. To renew it, run them with LOGICTOOLS_UPDATE=1. -->";

    /// <summary>A JSON file of the repository, with some of its values filled in.</summary>
    public static string Json(string name, Action<JsonNode> fill)
    {
        var document = JsonNode.Parse(Repository.Read(name))!;
        fill(document);
        return document.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }

    /// <summary>A pattern for any of the words, whole and in any case, as group 1.</summary>
    public static string AnyWord(IEnumerable<string> words)
    {
        var choices = words.Distinct(StringComparer.OrdinalIgnoreCase).Select(Regex.Escape);
        return $@"(?i)(?<![\w$])({string.Join('|', choices)})(?![\w$])";
    }

    public static string Table(
        string title,
        IEnumerable<(string Signature, Evidence Evidence, string Description)> rows
    ) =>
        $"## {title}\n\n| Form | Evidence | Meaning |\n|---|---|---|\n"
        + string.Concat(
            rows.Select(row =>
                $"| `{Cell(row.Signature)}` | {row.Evidence.ToString().ToLowerInvariant()} | "
                + $"{Cell(row.Description)} |\n"
            )
        );

    private static string Cell(string text) => text.Replace("|", @"\|").ReplaceLineEndings(" ");
}
