namespace LogicTools.Quest.Scl.Syntax;

public sealed record FileSyntax(SyntaxNode[] Members, Token EndOfFile) : SyntaxNode
{
    public override ISyntax?[] Children => [.. Members, EndOfFile];
}

/// <param name="Kind">None for a section that we do not know.</param>
/// <param name="Header">Null in an included fragment that lists entries for its includer's section.</param>
public sealed record SectionSyntax(Keyword Kind, LineSyntax? Header, LineSyntax[] Entries) : SyntaxNode
{
    public override ISyntax?[] Children => [Header, .. Entries];
}

public sealed record StructureSyntax(StructureLine Header, LineSyntax[] Fields, LineSyntax? End) : SyntaxNode
{
    public override ISyntax?[] Children => [Header, .. Fields, End];
}

public sealed record SubroutineSyntax(
    SignatureLine Header,
    SyntaxNode[] Declarations,
    LineSyntax? Begin,
    SyntaxNode[] Body,
    LineSyntax? End
) : SyntaxNode
{
    public override ISyntax?[] Children => [Header, .. Declarations, Begin, .. Body, End];
}

/// <summary>Statements outside any subroutine: a mistake, unless the file is included inside one.</summary>
public sealed record LooseStatements(SyntaxNode[] Statements) : SyntaxNode
{
    public override ISyntax?[] Children => [.. Statements];
}

/// <summary>An <c>if</c>, a loop or a <c>switch</c>, from its first line to its closing one.</summary>
public sealed record BlockStatement(Keyword Kind, ClauseSyntax[] Clauses, LineSyntax? Closer) : SyntaxNode
{
    /// <summary>It ends with its line, and needs no closer.</summary>
    public bool IsOneLine { get; init; }

    public override ISyntax?[] Children => [.. Clauses, Closer];
}

public sealed record ClauseSyntax(LineSyntax Header, SyntaxNode[] Body) : SyntaxNode
{
    public override ISyntax?[] Children => [Header, .. Body];
}
