using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// Fills one scope. All names go in first and their types and values are bound after, so the order of declarations
/// never matters.
/// </summary>
internal sealed class Declarer(BindingContext start)
{
    private readonly List<Action> deferred = [];
    private readonly StructureDeclarer structures = new();

    private Scope Scope => start.Scope;

    private bool IsFileLevel => Scope == start.Unit;

    public void DeclareFile(SyntaxTree tree)
    {
        AddFile(start, tree, Keyword.None);
        Scope.Files.ForEach(AddSystemVariables);
        Finish();
    }

    public List<VariableSymbol> DeclareSubroutine(SubroutineSymbol subroutine)
    {
        var header = subroutine.Header;
        var names = header.Parameters.SelectMany(group => group.Names.Items.DefaultIfEmpty());
        List<VariableSymbol> parameters = [];
        foreach (
            var (name, parameter) in names
                .Zip(subroutine.Shape.Parameters)
                .Where(pair => pair.First is { IsMissing: false })
        )
        {
            var storage = parameter.IsByReference ? Storage.ReferenceParameter : Storage.Parameter;
            parameters.Add(new(start.File.At(name!.Span), storage, null, () => parameter.Type));
            Add(start.For(header), Scope.Names, parameters[^1]);
        }

        Doubt(start, header);
        AddMembers(start, subroutine.Syntax!.Declarations, Keyword.None);
        Finish();
        return parameters;
    }

    private void Finish()
    {
        structures.Complete();
        deferred.ForEach(bind => bind());
    }

    // QUEST's own names start with '$', and we know only one of them. The first assignment gives the type.
    private void AddSystemVariables(SourceFile file)
    {
        foreach (var line in file.Text.Contains('$') ? SyntaxTree.Of(file).Lines : [])
        {
            var name = line[0].Text;
            var isAssigned = name.StartsWith('$') && line[1].Kind == TokenKind.Assign;
            if (isAssigned && Scope.Find(name) is null && SclCatalog.Value(name) is null)
            {
                var type = line[2].Kind == TokenKind.String ? SclType.String : SclType.Real;
                var variable = new VariableSymbol(file.At(line[0].Span), Storage.System, null, () => type);
                Scope.Names[name] = variable;
                start.Unit.SystemVariables.Add(variable);
            }
        }
    }

    /// <param name="enclosing">The section in which the file is included.</param>
    private void AddFile(BindingContext context, SyntaxTree tree, Keyword enclosing)
    {
        Scope.Files.Add(tree.File);
        foreach (var directive in tree.Directives)
        {
            if (directive is DefineLine { Name.IsMissing: false } define)
            {
                AddDefine(context, define);
            }
            else if (directive is UnparsedLine && IsFileLevel)
            {
                start.Unit.HasUnknownDirectives = true;
            }
        }

        AddMembers(context, tree.Root.Members, enclosing);
    }

    private void AddMembers(BindingContext context, IEnumerable<SyntaxNode> members, Keyword enclosing)
    {
        foreach (var member in members)
        {
            switch (member)
            {
                case SubroutineSyntax { Header.Name.IsMissing: false } subroutine when IsFileLevel:
                    start.Unit.Subroutines.Add(AddSubroutine(context, subroutine.Header, subroutine));
                    break;
                case StructureSyntax { Header.Name.IsMissing: false } structure:
                    Add(context, Scope.Structures, structures.Declare(context, structure));
                    break;
                case SectionSyntax section:
                    var kind = section.Header is null && enclosing != Keyword.None ? enclosing : section.Kind;
                    Array.ForEach(section.Entries, entry => AddEntry(context, kind, entry));
                    break;
                case LineSyntax line:
                    AddEntry(context, enclosing, line);
                    break;
            }
        }
    }

    private void AddEntry(BindingContext context, Keyword section, LineSyntax entry)
    {
        Doubt(context, entry);
        switch (entry)
        {
            case IncludeLine include when context.Enter(include) is { } inside:
                if (
                    !Scope.Chain.Any(scope =>
                        scope.Files.Exists(file => start.Unit.Project.IsSameFile(file, inside.File))
                    )
                )
                {
                    AddFile(inside, SyntaxTree.Of(inside.File), section);
                }

                break;
            case ConstantLine { Name.IsMissing: false } constant:
                AddConstant(context, new(context.File.At(constant.Name.Span), constant, constant.Value, context));
                break;
            case VariableLine variables:
                AddVariables(context.For(variables), section, variables);
                break;
            case SignatureLine { Name.IsMissing: false } signature:
                Scope.ExternEntries.Add(AddSubroutine(context, signature, null));
                break;
            case UnparsedLine { Words: [{ Kind: not TokenKind.Hash }, ..] } other
                when section is Keyword.Extern or Keyword.None && DeclaredName(other) is { } name:
                Add(
                    context with
                    {
                        IsMuted = true,
                    },
                    Scope.Names,
                    new OpaqueSymbol(context.File.At(name.Span), other, section == Keyword.Extern)
                );
                break;
        }
    }

    /// <summary>
    /// In an entry of unknown form: the word before the first bracket, or else the first that is not a type.
    /// </summary>
    private static Token? DeclaredName(UnparsedLine line)
    {
        static bool CouldBeName(Token word) =>
            word.IsName && Types.Named(word.Text) is null && !word.Is("function") && word.Keyword == Keyword.None;
        var open = Array.FindIndex(line.Words, token => token.Kind == TokenKind.OpenParen);
        var isNameFirst = line.Words is [_, { Kind: TokenKind.Colon }, ..];
        return open > 0 && !isNameFirst && CouldBeName(line.Words[open - 1])
            ? line.Words[open - 1]
            : Array.Find(line.Words, CouldBeName);
    }

    private void Doubt(BindingContext context, LineSyntax line)
    {
        if (line.IsBroken || line is UnparsedLine)
        {
            Scope.DoubtfulNames.UnionWith(line.Tokens().Where(token => token.IsName).Select(token => token.Text));
            deferred.Add(() => context.Mention(line.Tokens()));
        }
    }

    private SubroutineSymbol AddSubroutine(BindingContext context, SignatureLine header, SubroutineSyntax? syntax)
    {
        var subroutine = new SubroutineSymbol(
            context.File.At(header.Name.Span),
            header,
            syntax,
            start.Unit,
            () => context.BindSignature(header)
        );
        Add(context, Scope.Names, subroutine);
        deferred.Add(() => _ = subroutine.Shape);
        return subroutine;
    }

    private void AddDefine(BindingContext context, DefineLine define)
    {
        var location = context.File.At(define.Name.Span);
        var takesArguments = context.File.Text.AsSpan(define.Name.Span.End).StartsWith('(');
        if (Scope.Names.GetValueOrDefault(define.Name.Text) is ConstantSymbol { IsDefine: true } earlier)
        {
            // Which of two values holds depends on directives and on order, and we follow neither.
            if (
                define.Value is null
                || context.File.TextOf(define.Value.Span) != earlier.Location.File.TextOf(earlier.Syntax.Span)
            )
            {
                DuplicateDeclarationRule.Check(context, start.File, earlier, new OpaqueSymbol(location, define));
                Scope.Names[define.Name.Text] = new OpaqueSymbol(location, define);
            }
        }
        else if (define.Value is null || takesArguments)
        {
            Add(context with { IsMuted = true }, Scope.Names, new OpaqueSymbol(location, define));
            deferred.Add(() => context.Mention(define.Tokens()));
        }
        else
        {
            AddConstant(context, new(location, define, define.Value, context));
        }
    }

    private void AddConstant(BindingContext context, ConstantSymbol constant)
    {
        Add(context, Scope.Names, constant);
        deferred.Add(() => ConstantBinder.Evaluate(constant));
    }

    private void AddVariables(BindingContext context, Keyword section, VariableLine line)
    {
        var storage = section switch
        {
            Keyword.Static => Storage.Static,
            Keyword.Extern or Keyword.None => Storage.Extern,
            Keyword.BclVar => Storage.BclVariable,
            Keyword.UserAttrib => Storage.Attribute,
            _ => IsFileLevel ? Storage.Global : Storage.Local,
        };

        // An array's size may mention the variable itself, so the type counts as unknown while it is being bound.
        SclType? type = null;
        SclType BindType()
        {
            if (type is null)
            {
                type = SclType.Unknown;
                type = context.BindType(line.Type) is var bound && line.IsBroken ? SclType.Unknown : bound;
            }

            return type;
        }

        foreach (var name in line.Names.Items.Where(name => !name.IsMissing))
        {
            var variable = new VariableSymbol(context.File.At(name.Span), storage, line, BindType);
            if (storage == Storage.Attribute)
            {
                Add(context, Scope.Attributes, variable);
            }
            else
            {
                Add(context, Scope.Names, variable);
            }

            deferred.Add(() => CheckType(context, variable));
        }
    }

    private static void CheckType(BindingContext context, VariableSymbol variable)
    {
        var type = variable.Type;
        if (variable.Storage == Storage.BclVariable && Values.BclVariable(variable.Name) is var builtin)
        {
            if (builtin is null)
            {
                context.Report(UnknownNameRule.NoSuchBclVariable(variable));
            }
            else if (!builtin.Type.IsSameAs(type))
            {
                context.Report(TypeMismatchRule.BclVariable(variable, builtin));
            }
        }
        else if (
            variable is
            {
                Storage: Storage.Local or Storage.Global or Storage.Static,
                Line.Type: ArrayTypeSyntax { Sizes.Items: [] }
            }
        )
        {
            context.Report(TypeMismatchRule.ArrayWithoutSize(variable));
        }
    }

    private void Add<T>(BindingContext context, Dictionary<string, T> table, T symbol)
        where T : ISymbol
    {
        context.Log.Occurrences.Add(new(symbol.Definition!.Value, symbol));
        if (!table.TryGetValue(symbol.Name, out var earlier))
        {
            table[symbol.Name] = symbol;
        }
        else if (earlier.IsExtern() != symbol.IsExtern())
        {
            // A file may hold both a subroutine and the Extern entry for others to copy.
            table[symbol.Name] = earlier.IsExtern() ? symbol : earlier;
        }
        else
        {
            DuplicateDeclarationRule.Check(context, start.File, earlier, symbol);
        }
    }
}
