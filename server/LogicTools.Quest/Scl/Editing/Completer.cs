using LogicTools.Core.Editing;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

/// <summary>Offers what can come at a place, and nothing that cannot.</summary>
internal sealed class Completer(Cursor cursor)
{
    private const int Nearest = 0,
        FileLevel = 1,
        Library = 2,
        BuiltIn = 3,
        Keywords = 4;

    private Token[] Before => cursor.Before;

    private Scope Scope => cursor.Context.Scope;

    private FileScope Unit => cursor.Context.Unit;

    public IEnumerable<Completion> Complete() =>
        Before switch
        {
            [{ Kind: TokenKind.Hash }] => Words("include", "define"),
            [{ Kind: TokenKind.Hash }, _] => [],
            [_, .., { Kind: TokenKind.Arrow or TokenKind.Dot }] => FieldsOf(cursor.TypeEndingAt(Before.Length - 1)),
            [] when cursor.IsInBody => StatementStarts(),
            [] => DeclarationStarts(),
            _ when cursor.IsInBody => InStatement(),
            _ => InDeclaration(),
        };

    private IEnumerable<Completion> DeclarationStarts()
    {
        if (cursor.Declaration is StructureSyntax structure && !(structure.End?.Span.Start < cursor.Word.Start))
        {
            return Words(Keyword.EndStructure);
        }

        var entries = (cursor.Declaration as SectionSyntax)?.Kind switch
        {
            Keyword.BclVar => Values.BclVariables.Select(variable =>
                Completion.Of(variable, cursor.Word) with
                {
                    Snippet = variable.Signature,
                }
            ),
            Keyword.Extern => UndeclaredInUserDef()
                .Select(subroutine =>
                    Completion.Of(subroutine, cursor.Word) with
                    {
                        Snippet = Completion.EscapeSnippet(
                            Externs.Entry(subroutine, Externs.StyleFor(Unit.Project, cursor.Tree.File))
                        ),
                    }
                ),
            _ => [],
        };
        return entries.Concat(
            cursor.Subroutine is null
                ? Words(
                    Keyword.Procedure,
                    Keyword.Routine,
                    Keyword.Structure,
                    Keyword.Const,
                    Keyword.Var,
                    Keyword.Static,
                    Keyword.Extern,
                    Keyword.BclVar,
                    Keyword.UserAttrib
                )
                : Words(Keyword.Const, Keyword.Var, Keyword.Begin)
        );
    }

    private IEnumerable<Completion> InDeclaration() =>
        Before switch
        {
            [.., { Kind: TokenKind.Colon or TokenKind.At } or { Keyword: Keyword.Of }] => TypeNames(),
            [.., { Kind: TokenKind.CloseBracket }] => Words(Keyword.Of),
            [
            { Keyword: Keyword.Procedure or Keyword.Routine },
                ..,
            { Kind: TokenKind.OpenParen or TokenKind.Semicolon },
            ] => Words(Keyword.Var),
            _ when Before.Count(token => token.Kind == TokenKind.OpenBracket)
                    > Before.Count(token => token.Kind == TokenKind.CloseBracket)
                    || Before[0].Kind == TokenKind.Hash
                    || (cursor.Declaration is SectionSyntax { Kind: Keyword.Const } && Before[0].IsName) => Declared(
                    symbol => symbol is ConstantSymbol
                )
                .Concat(Builtins(Values.All.Where(value => value.Constant is not null))),
            _ => [],
        };

    private IEnumerable<Completion> TypeNames() =>
        [
            .. Scope
                .Chain.SelectMany(scope => scope.Structures.Values)
                .Select(structure => Completion.Of(structure, cursor.Word, FileLevel)),
            .. Builtins(Types.All),
            new("Array", SymbolKind.Type, cursor.Word)
            {
                Snippet = "Array[ ${1:size} ] of ${2:Integer}",
                Rank = BuiltIn,
            },
        ];

    private IEnumerable<Completion> FieldsOf(SclType type) =>
        (type is PointerType pointer ? pointer.Target : type) switch
        {
            StructureType structure => structure.Fields.Select(field => Completion.Of(field, cursor.Word)),
            HandleType handle => Scope
                .Chain.SelectMany(scope => scope.Attributes.Values)
                .Select(attribute => Completion.Of(attribute, cursor.Word))
                .Concat(Builtins(Fields.Of(handle))),
            _ => [],
        };

    private IEnumerable<Completion> StatementStarts()
    {
        var blocks = cursor.OpenBlocks().Select(block => block.Kind).ToList();
        var innermost = blocks.FirstOrDefault();
        var continuing = Syntax.Keywords.All.Where(keyword =>
            innermost == Keyword.None ? keyword == Keyword.End : keyword.Opener() == innermost
        );
        Keyword[] jumps = blocks.Exists(kind => kind != Keyword.If) ? [Keyword.Break, Keyword.Continue] : [];
        return
        [
            .. Declared(symbol => symbol is not ConstantSymbol),
            .. UserDefCalls(),
            .. Builtins(Functions.All.Where(function => !function.IsPure)),
            .. Sentences
                .All.DistinctBy(sentence => string.Join(' ', sentence.Phrase.LeadingWords))
                .Select(sentence => new Completion(
                    string.Join(' ', sentence.Phrase.LeadingWords),
                    SymbolKind.Keyword,
                    cursor.Word
                )
                {
                    Symbol = sentence,
                    Snippet = cursor.After is null ? sentence.Phrase.Snippet() : null,
                    Rank = BuiltIn,
                }),
            .. Words(
                [
                    .. continuing,
                    .. jumps,
                    Keyword.If,
                    Keyword.While,
                    Keyword.For,
                    Keyword.Repeat,
                    Keyword.Switch,
                    Keyword.Return,
                ]
            ),
        ];
    }

    private IEnumerable<Completion> InStatement()
    {
        var (words, takesValue) = SentenceWords.After(Before);
        var isAfterValue =
            Before[^1].IsName
            || Before[^1].Kind
                is TokenKind.Number
                    or TokenKind.String
                    or TokenKind.CloseParen
                    or TokenKind.CloseBracket;
        var isAfterKeyword =
            Before is [{ Keyword: not Keyword.None }]
            || Precedence.OfBinary(Before[^1]) > 0
            || Before[^1].Keyword == Keyword.By;
        if (takesValue ?? (!isAfterValue || isAfterKeyword))
        {
            return Before[^1].Keyword is Keyword.Then or Keyword.Do ? [] : [.. Words(words), .. Operands()];
        }

        Keyword[] closing = Before[0].Keyword switch
        {
            Keyword.If or Keyword.ElseIf => [Keyword.Then],
            Keyword.While => [Keyword.Do],
            Keyword.For => Before.Any(token => token.Keyword == Keyword.To) ? [Keyword.Do, Keyword.By] : [Keyword.To],
            _ => [],
        };
        return takesValue is null ? Words([.. closing, Keyword.And, Keyword.Or]) : Words(words);
    }

    private IEnumerable<Completion> Operands() =>
        [
            .. Declared(symbol => symbol is not SubroutineSymbol { Shape.IsRoutine: false }),
            .. UserDefCalls().Where(call => ((SubroutineSymbol)call.Symbol!).Shape.IsRoutine),
            .. Builtins([.. Values.All, .. Functions.All.Where(function => function.Shape.IsRoutine)]),
            .. Words(Keyword.Not),
        ];

    // The word being typed may itself have been taken for a declaration.
    private IEnumerable<Completion> Declared(Func<Symbol, bool> fits) =>
        from scope in Scope.Chain
        from symbol in scope.Names.Values
        where fits(symbol) && symbol == Scope.Find(symbol.Name) && symbol.Location != cursor.Tree.File.At(cursor.Word)
        select Offer(symbol, scope == Unit ? FileLevel : Nearest);

    private IEnumerable<SubroutineSymbol> UndeclaredInUserDef() =>
        Unit
            .Project.UserDefNames.Where(name =>
                Scope.Find(name) is not { } declared || declared.Location == cursor.Tree.File.At(cursor.Word)
            )
            .Select(name => Unit.Project.FindInUserDef(name, Unit.Root))
            .OfType<SubroutineSymbol>();

    private IEnumerable<Completion> UserDefCalls() =>
        UndeclaredInUserDef()
            .Select(subroutine =>
                Offer(subroutine, Library) with
                {
                    AlsoEdits = Externs.Insertion(Unit.Project, cursor.Tree.File, [subroutine]),
                }
            );

    private IEnumerable<Completion> Builtins(IEnumerable<CatalogEntry> entries) =>
        entries
            .Where(entry =>
                entry.Kind is SymbolKind.Type or SymbolKind.Field
                || Scope.Find(entry.Name) is not { } declared
                || declared.Kind != entry.Kind
            )
            .Select(entry => Offer(entry, BuiltIn));

    private Completion Offer(ISymbol symbol, int rank) =>
        Completion.Of(symbol, cursor.Word, rank) with
        {
            Snippet =
                symbol is ICallable callee && cursor.After?.Kind != TokenKind.OpenParen ? CallSnippet(callee) : null,
        };

    private static string CallSnippet(ICallable callee)
    {
        // Lines are nearly always read from a stream, and values written to the screen.
        var parameters = callee.Shape.Parameters;
        var typical = parameters.Where(parameter =>
            parameter.IsStream ? parameters is [_, { IsByReference: true }] : parameter.Repeats || !parameter.IsOptional
        );
        var stops = typical.Select(
            (parameter, index) =>
            {
                var name = parameter.Name.Length > 0 ? parameter.Name : parameter.Type.Name;
                var mark = parameter.IsStream ? "#" : "";
                return $"{mark}${{{index + 1}:{Completion.EscapeSnippet(name)}}}";
            }
        );
        var arguments = string.Join(" , ", stops);
        return Completion.EscapeSnippet(callee.Name) + (arguments.Length == 0 ? "()" : $"( {arguments} )");
    }

    private IEnumerable<Completion> Words(params IEnumerable<Keyword> keywords) =>
        Words(keywords.Select(keyword => keyword.Spelling()));

    private IEnumerable<Completion> Words(params IEnumerable<string> words) =>
        words.Select(word => new Completion(word, SymbolKind.Keyword, cursor.Word) { Rank = Keywords });
}
