using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Syntax;

/// <summary>
/// A token in its place, classified. Nothing separates ProModel's statements, so where one ends depends on what the
/// next word is and on what follows that. The grammars ask here, and never have to backtrack.
/// </summary>
internal sealed class Lexeme
{
    private const int FurthestLook = 4 * LogicParser.MostOperators;

    private readonly NameKind? declaredAs;
    private readonly bool isReserved;
    private readonly bool isStatementWord;

    public Lexeme(LogicParser parser, int index, Token token, Func<string, NameKind?> kindOf)
    {
        Parser = parser;
        Index = index;
        Token = token;
        if (token.Kind == TokenKind.Word)
        {
            declaredAs = kindOf(token.Text);
            isReserved = Words.Reserved.Contains(token.Text);
            isStatementWord = Statements.StartingWith(token.Text).Any();
            Function = Functions.Find(token.Text);
        }
    }

    public LogicParser Parser { get; }

    public int Index { get; }

    public Token Token { get; }

    /// <summary>The built-in function of this name.</summary>
    public BuiltinFunction? Function { get; }

    public string Text => Token.Text;

    public TokenKind Kind => Token.Kind;

    public Lexeme Previous => Ahead(-1);

    public Lexeme Following => Ahead(1);

    public bool IsEnd => Kind == TokenKind.End;

    public bool StartsLine => Token.StartsLine;

    /// <summary>It is on the line of the token before it.</summary>
    public bool IsOnLine => !Token.StartsLine;

    public bool IsDeclared => declaredAs is not null || IsLocal;

    /// <summary>A reserved word that the model declares all the same has been reported there.</summary>
    public bool IsName => Kind == TokenKind.Word && (!isReserved || IsDeclared);

    public bool IsSubroutine => declaredAs == NameKind.Subroutine && !IsLocal;

    public bool IsTimeUnit => Durations.SecondsPerUnit.ContainsKey(Text);

    public bool IsArithmetic => Text is "+" or "-" or "*" or "/";

    public bool OpensBlock => Is("{") || Is("Begin");

    public bool ClosesBlock => Is("}") || Is("End");

    /// <summary>It is the first word of a statement of the catalog, and is not being used as a name.</summary>
    public bool StartsCommand
    {
        get
        {
            if (!isStatementWord || (Is("Real") && Following.Is("(")))
            {
                return false;
            }

            var isUsedAsName = Following.Text is "=" or "[" or ":" || (IsDeclared && !isReserved);
            return !(IsName && isUsedAsName);
        }
    }

    /// <summary>It could only start a statement, or end a block.</summary>
    public bool StartsStatement =>
        StartsCommand
        || Text is "{" or "^"
        || ClosesBlock
        || Is("Else")
        || StartsAssignment
        || (IsName && StartsLine && Following.Is(":"));

    public bool StartsOperand =>
        Kind is TokenKind.Number or TokenKind.String or TokenKind.UnclosedString
        || Text is "(" or "-" or "+" or "$"
        || IsName
        || Function is not null;

    /// <summary>It starts a value that belongs to what is before it on the line.</summary>
    public bool StartsValue => IsOnLine && !StartsStatement && StartsOperand;

    /// <summary>It starts a resource that belongs to a quantity before it on the line.</summary>
    public bool StartsResource
    {
        get
        {
            if (StartsLine)
            {
                return false;
            }

            if (Is("Res") || Is("OwnedResource") || Is("Resource"))
            {
                return true;
            }

            var standsAlone = Following.StartsLine || Following.Text is not ("=" or "[" or ":" or "(");
            return IsName && standsAlone && (IsDeclared || !isStatementWord);
        }
    }

    /// <summary>Old models have their colon times in single quotes, as in <c>':45'</c>.</summary>
    public bool StartsQuotedTime =>
        Is("'")
        && Enumerable
            .Range(1, LogicParser.MostOperators)
            .Select(Ahead)
            .TakeWhile(next => next.IsOnLine && !next.IsEnd && !next.Is("'"))
            .Any(next => next.Is(":"));

    /// <summary>It is a bracket with a comma directly inside it, and so holds a list and not one value.</summary>
    public bool StartsBracketedList => Is("(") && CountCommasUpTo(PastBrackets()) > 0;

    private bool IsLocal => Parser.Locals.Count > 0 && Parser.Locals.Contains(Text);

    private bool StartsAssignment =>
        Following.Text switch
        {
            "=" => IsName,
            "[" => IsName && Following.PastBrackets().Is("="),
            "(" => Is("Variable") && Following.PastBrackets().Is("="),
            _ => false,
        };

    public Lexeme Ahead(int count) => Parser[Index + count];

    public bool Is(string word) => Token.Is(word);

    /// <summary>As <see cref="Is"/>. When the text ends here, completion will offer the word.</summary>
    public bool Matches(string word)
    {
        if (IsEnd)
        {
            Parser.Expected.Words.Add(word);
        }

        return Is(word);
    }

    /// <summary>When the text ends here, completion will offer what can fill the parameter.</summary>
    public void Offer(Parameter parameter)
    {
        if (IsEnd)
        {
            Parser.Expected.Parameters.Add(parameter);
        }
    }

    /// <summary>For an opening bracket, what comes after its partner.</summary>
    public Lexeme PastBrackets()
    {
        var next = Following;
        var depth = Token.BracketStep;
        while (depth > 0 && !next.IsEnd && next.Index - Index < FurthestLook)
        {
            depth += next.Token.BracketStep;
            next = next.Following;
        }

        return next;
    }

    /// <summary>For an opening bracket, the commas that are directly inside it.</summary>
    public int CountCommasUpTo(Lexeme end)
    {
        var depth = 0;
        var commas = 0;
        for (var next = this; next != end; next = next.Following)
        {
            depth += next.Token.BracketStep;
            if (depth == 1 && next.Is(","))
            {
                commas++;
            }
        }

        return commas;
    }
}
