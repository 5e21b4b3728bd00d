namespace LogicTools.Quest.Scl.Syntax;

public enum Keyword : byte
{
    None,

    // Reserved.
    And,
    Begin,
    Const,
    Do,
    Else,
    End,
    EndFor,
    EndIf,
    EndStructure,
    EndWhile,
    For,
    If,
    Not,
    Or,
    Procedure,
    Return,
    Routine,
    Structure,
    Then,
    To,
    Var,
    While,

    // Keywords only in their place: QUEST may well accept them as names.
    Array,
    BclVar,
    Break,
    By,
    Case,
    Continue,
    Default,
    Div,
    ElseIf,
    EndSwitch,
    Extern,
    Mod,
    Of,
    Repeat,
    Static,
    Switch,
    Until,
    UserAttrib,
}

public static class Keywords
{
    private static readonly Dictionary<string, Keyword> BySpelling = Enum.GetValues<Keyword>()
        .Skip(1)
        .ToDictionary(Spelling, StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<Keyword> All => BySpelling.Values;

    public static Keyword Of(string word) => BySpelling.GetValueOrDefault(word);

    public static bool IsReserved(this Keyword keyword) => keyword is > Keyword.None and <= Keyword.While;

    public static bool StartsSection(this Keyword keyword) =>
        keyword
            is Keyword.Const
                or Keyword.Var
                or Keyword.Static
                or Keyword.Extern
                or Keyword.BclVar
                or Keyword.UserAttrib;

    public static bool StartsSubroutine(this Keyword keyword) => keyword is Keyword.Procedure or Keyword.Routine;

    /// <summary>Whether the keyword belongs to syntax that we have not seen in real SCL.</summary>
    public static bool IsInferred(this Keyword keyword) =>
        keyword > Keyword.While
        && keyword is not (Keyword.Array or Keyword.Of or Keyword.BclVar or Keyword.Static or Keyword.Extern);

    /// <summary>The keyword that ends the block that this one opens, or none.</summary>
    public static Keyword Closer(this Keyword opener) =>
        opener switch
        {
            Keyword.If => Keyword.EndIf,
            Keyword.While => Keyword.EndWhile,
            Keyword.For => Keyword.EndFor,
            Keyword.Repeat => Keyword.Until,
            Keyword.Switch => Keyword.EndSwitch,
            _ => Keyword.None,
        };

    /// <summary>The keyword that opens the block that this one continues or ends, or none.</summary>
    public static Keyword Opener(this Keyword keyword) =>
        keyword switch
        {
            Keyword.ElseIf or Keyword.Else or Keyword.EndIf => Keyword.If,
            Keyword.EndWhile => Keyword.While,
            Keyword.EndFor => Keyword.For,
            Keyword.Until => Keyword.Repeat,
            Keyword.Case or Keyword.Default or Keyword.EndSwitch => Keyword.Switch,
            _ => Keyword.None,
        };

    /// <summary>As QUEST's users write it.</summary>
    public static string Spelling(this Keyword keyword) =>
        keyword switch
        {
            Keyword.BclVar => "BCL_VAR",
            Keyword.UserAttrib => "User_attrib",
            Keyword.Begin or Keyword.End or Keyword.Array => keyword.ToString(),
            _ => keyword.StartsSection() ? keyword.ToString() : keyword.ToString().ToLowerInvariant(),
        };
}
