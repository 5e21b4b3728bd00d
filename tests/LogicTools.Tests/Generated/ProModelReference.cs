using LogicTools.ProModel.Catalog;
using static LogicTools.Tests.Generated.Templates;

namespace LogicTools.Tests.Generated;

public static class ProModelReference
{
    private static IEnumerable<Table> AllTables => Under(Tables.Root).Select(each => each.Table);

    public static string Builtins() =>
        $"""
            # ProModel's statements and functions

            {Notice}

            A *documented* entry follows ProModel's manual. For an *inferred* one the manual is silent on something,
            and ProModel may differ.

            {Section("Statements", Statements.All)}
            {Section("Distributions", ProModel.Catalog.Functions.All.Where(function => function.IsRandom))}
            {Section("Functions", ProModel.Catalog.Functions.All.Where(function => !function.IsRandom))}
            """;

    public static string TablesPage() =>
        $"""
            # The tables of a `.promodel` file

            {Notice}

            [ProModel](promodel.md) describes the format. Of a list of words, the first is the default. The numbers are
            those of ProModel's automation manual.
            {string.Concat(Under(Tables.Root).Select(each => Entry(each.Path, each.Table)))}
            """;

    public static string Grammar() =>
        Json(
            "grammars/promodel.tmLanguage.json",
            grammar =>
            {
                void Fill(string rule, string pattern) => grammar["repository"]![rule]!["match"] = pattern;
                static string Choices(IEnumerable<string> words) => string.Join('|', words.Distinct());
                var fields = AllTables.SelectMany(table => table.Fields).ToList();
                var blocks = AllTables
                    .Where(table => !table.HasNoKeyword)
                    .Select(table => table.Name)
                    .Concat(fields.Where(field => field.Kind == ParameterKind.Logic).Select(field => field.Name));
                Fill("tables", $@"^\s*({Choices(blocks)})(?=\s*\{{|\s+(?!to\b)[\w""])");
                Fill("properties", $@"^\s*({Choices(fields.Select(field => field.Name))})(?=:\s*\S)");
                var rules = AllTables.Single(table => table.HasNoKeyword)["rule"].Choices.Select(choice => choice.Word);
                Fill("rules", $@"(?i)\b(by)\s+({Choices(rules)})\b");
                Fill(
                    "functions",
                    AnyWord(ProModel.Catalog.Functions.All.Select(function => function.Name)) + @"(?=\s*\()"
                );
                Fill(
                    "statements",
                    AnyWord(Statements.All.SelectMany(form => form.Phrase.Words).Where(word => char.IsLetter(word[0])))
                        .Replace(@"[\w$]", @"\w")
                );
            }
        );

    private static IEnumerable<(string Path, Table Table)> Under(Table owner, string path = "") =>
        owner.Children.SelectMany(child => Under(child, $"{path}{child.Name} / ").Prepend((path + child.Name, child)));

    private static string Section(string title, IEnumerable<Builtin> entries) =>
        Table(
            title,
            entries.Select(entry =>
                (entry.Signature, entry.Evidence, $"{entry.Description} Valid in {entry.ValidIn.Describe()}.")
            )
        );

    private static string Entry(string path, Table table) =>
        $"\n## {path}\n\n`{table.Signature}`{(table.Number > 0 ? $" (table {table.Number})" : "")}. "
        + $"{table.Documentation}\n"
        + (table.Fields.Count > 0 ? "\n| Field | Number | Meaning |\n|---|---|---|\n" : "")
        + string.Concat(
            table.Fields.Select(field =>
                $"| `{field.Signature.Replace("|", @"\|")}` | {(field.Number > 0 ? field.Number : "")} | "
                + $"{field.Description} |\n"
            )
        );
}
