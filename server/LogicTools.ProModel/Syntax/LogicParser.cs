using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using Pidgin;

namespace LogicTools.ProModel.Syntax;

/// <summary>
/// Parses one field. Its tokens are first classified as <see cref="Lexeme"/>s, and then read by the grammars in this
/// folder, starting from <see cref="StatementGrammar"/> or <see cref="ArgumentGrammar"/>. The grammars are built once
/// and shared, so what one parse must remember is kept here, and each lexeme leads back to it. Parsing always gives a
/// tree: a parser that meets a mistake reports it and fails, and the statement or field around it recovers.
/// </summary>
internal sealed class LogicParser
{
    public const int DeepestNesting = 200;
    public const int MostOperators = 500;

    private readonly List<Token> tokens;
    private readonly Lexeme[] lexemes;
    private int depth;
    private int operators;

    /// <param name="tokens">With macros expanded. The last is the end.</param>
    /// <param name="kindOf">What the model declares a name as; null for one that it lacks.</param>
    public LogicParser(List<Token> tokens, Findings findings, Func<string, NameKind?> kindOf)
    {
        this.tokens = tokens;
        Findings = findings;
        lexemes = new Lexeme[tokens.Count];
        for (var index = 0; index < lexemes.Length; index++)
        {
            lexemes[index] = new(this, index, tokens[index], kindOf);
        }
    }

    /// <summary>Names that the model lacks may be anything, macros too.</summary>
    public bool TrustsNames { get; init; }

    public Findings Findings { get; }

    public Expectations Expected { get; } = new();

    /// <summary>The local variables that have been declared so far.</summary>
    public HashSet<string> Locals { get; } = new(StringComparer.OrdinalIgnoreCase);

    public int UnclosedBlocks { get; set; }

    /// <summary>The last statement could not be read, so it may have been the <c>If</c> of an <c>Else</c>.</summary>
    public bool FollowsMistake { get; set; }

    /// <summary>Past either end, this gives the first lexeme or the last.</summary>
    public Lexeme this[int index] => lexemes[Math.Clamp(index, 0, lexemes.Length - 1)];

    public SyntaxNode Parse(Parameter parameter)
    {
        ReadOnlySpan<Lexeme> input = lexemes;
        SyntaxNode node =
            parameter.Kind == ParameterKind.Logic
                ? StatementGrammar.Logic.ParseOrThrow(input)
                : ArgumentGrammar.Field(parameter).ParseOrThrow(input);
        Findings.IsMuted = false;
        return node;
    }

    /// <summary>The tokens from one lexeme up to another, which is left out; at least one.</summary>
    public List<Token> Between(Lexeme start, Lexeme end) => tokens[start.Index..Math.Max(end.Index, start.Index + 1)];

    public void StartStatement() => operators = 0;

    /// <summary>False when there are too many, which has then been reported.</summary>
    public bool TryCountOperator(Lexeme at)
    {
        if (++operators <= MostOperators)
        {
            return true;
        }

        ReportLimit(at, $"one statement has more than {MostOperators} operators");
        return false;
    }

    /// <summary>False when it is too deep, which has then been reported.</summary>
    public bool TryNest(Lexeme at)
    {
        if (depth < DeepestNesting)
        {
            depth++;
            return true;
        }

        ReportLimit(at, $"it is nested more than {DeepestNesting} deep");
        return false;
    }

    public void Unnest() => depth--;

    // Parsing stops here and leaves blocks and brackets unclosed, so further findings are muted.
    private void ReportLimit(Lexeme at, string why)
    {
        Findings.Add(CommonRules.LimitExceeded, at.Token, $"the rest of this logic is not checked: {why}");
        Findings.IsMuted = true;
    }
}
