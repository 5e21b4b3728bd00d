using LogicTools.Core.Diagnostics;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>The grammar is the check, so each message stands where the parser meets the mistake.</summary>
internal static class SyntaxErrorRule
{
    public static readonly Rule Rule = new("syntax-error", Severity.Error, "Code that breaks SCL's grammar.")
    {
        Why = "QUEST will not compile the file. Where the grammar itself is inferred, this is a warning.",
        Example = RuleExamples.Procedure("Var\n   n : Integer", "if( n = 1 ) then\n   n = 2\nendif"),
        Remedy = "The message says what was expected.",
    };
}
