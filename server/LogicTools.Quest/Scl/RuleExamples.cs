namespace LogicTools.Quest.Scl;

/// <summary>Pieces of SCL for the examples on the rules' pages.</summary>
internal static class RuleExamples
{
    public const string Point = "structure point\n   x : Real\nendstructure\n";

    public static string Procedure(string sections, string body)
    {
        var declarations = sections.Length > 0 ? sections + "\n" : "";
        return $"procedure main()\n{declarations}Begin\n   {body.Replace("\n", "\n   ")}\nEnd";
    }
}
