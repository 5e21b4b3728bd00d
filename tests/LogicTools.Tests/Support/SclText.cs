namespace LogicTools.Tests.Support;

public static class SclText
{
    /// <summary>
    /// A procedure around some statements. With variables, the first statement is on line 5; without, on line 3.
    /// </summary>
    public static string Procedure(string body, string variables = "") =>
        $"procedure main()\n{(variables.Length > 0 ? $"Var\n{variables}\n" : "")}Begin\n{body}\nEnd\n";

    public static Outcome Run(string fixture, params string[] options) =>
        TempFolder.RunFixture(fixture, "main.scl", options);
}
