namespace LogicTools.Tests.Support;

public static class ModelSource
{
    public const string Name = "main.promodel";

    /// <summary>
    /// One part that comes to a roomy mill and leaves. Its operation starts on line 3, and its move logic two lines
    /// after that ends.
    /// </summary>
    public static string Operation(string logic, string more = "", string move = "") =>
        (
            $"process Part at Mill {{\noperation {{\n{logic}\n}} routing {{\nPart to Exit {{\n{move}\n}} }} }}\n"
            + $"entity Part\nlocation Mill {{ capacity: 9 }}\narrival Part at Mill\n{more}\n"
        ).Replace("} routing", "}\nrouting");

    /// <summary>
    /// A process on as few lines as the format allows. Routes have <c>;</c> between them, and blocks <c>|</c>.
    /// </summary>
    public static string Process(string head, string operation, string routes = "") =>
        $"process {head} {{\noperation {{\n{operation}\n}}\n"
        + string.Concat(
            routes
                .Split('|', StringSplitOptions.RemoveEmptyEntries)
                .Select(block => $"routing {{\n{block.Replace(';', '\n')}\n}}\n")
        )
        + "}\n";

    public static Fixture Check(string text) => new(text, Name);

    public static string Codes(string text, string name = Name) =>
        string.Join(' ', new Fixture(text, name).Findings.Select(finding => finding.Rule.Code));
}
