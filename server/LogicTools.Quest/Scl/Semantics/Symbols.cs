using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Something that the user's code declares.</summary>
public abstract class Symbol(SourceLocation location) : ISymbol
{
    public string Name { get; } = location.Text;

    /// <summary>Where its name stands in its declaration.</summary>
    public SourceLocation Location => location;

    public abstract SymbolKind Kind { get; }

    public abstract string Signature { get; }

    public virtual string Documentation => HeadComment.Of(location);

    public SourceLocation? Definition => location;
}

public enum Storage
{
    Local,
    Parameter,
    ReferenceParameter,

    /// <summary>In a file's <c>Var</c> section: other files can reach it through <c>Extern</c>.</summary>
    Global,
    Static,
    Extern,
    BclVariable,

    /// <summary>A name with a <c>$</c> that is assigned and not declared. All files share it.</summary>
    System,

    /// <summary>In <c>User_attrib</c>: read through a handle.</summary>
    Attribute,
}

public sealed class VariableSymbol(SourceLocation location, Storage storage, VariableLine? line, Func<SclType> bindType)
    : Symbol(location)
{
    private SclType? type;

    public Storage Storage => storage;

    /// <summary>Null for a parameter, and for a system variable.</summary>
    public VariableLine? Line => line;

    public SclType Type => type ??= bindType();

    /// <summary>Whether each call has its own.</summary>
    public bool IsInFrame => storage is Storage.Local or Storage.Parameter or Storage.ReferenceParameter;

    public override SymbolKind Kind => storage == Storage.Attribute ? SymbolKind.Field : SymbolKind.Variable;

    public override string Signature => $"{(storage == Storage.ReferenceParameter ? "Var " : "")}{Name} : {Type}";

    public override string Documentation =>
        storage switch
        {
            Storage.BclVariable when Values.BclVariable(Name) is { } builtin => builtin.Documentation,
            Storage.System => "Taken to be one of QUEST's own variables. Here it only keeps its value.",
            Storage.Parameter => "A parameter, passed by value.",
            Storage.ReferenceParameter =>
                "A parameter, passed by reference: assigning to it changes the caller's variable.",
            _ => base.Documentation,
        };
}

public sealed class FieldSymbol(SourceLocation location, SclType type, int index) : Symbol(location)
{
    public SclType Type => type;

    public int Index => index;

    public override SymbolKind Kind => SymbolKind.Field;

    public override string Signature => $"{Name} : {type}";
}

/// <summary>A <c>Const</c> entry or a <c>#define</c>.</summary>
public sealed class ConstantSymbol(
    SourceLocation location,
    LineSyntax line,
    ExpressionSyntax syntax,
    BindingContext context
) : Symbol(location)
{
    public LineSyntax Line => line;

    public ExpressionSyntax Syntax => syntax;

    public bool IsDefine => line is DefineLine;

    /// <summary>An int, a double or a string; null when it is not a constant that we can work out.</summary>
    public object? Value { get; internal set; }

    public override SymbolKind Kind => SymbolKind.Constant;

    public override string Signature
    {
        get
        {
            var written = Location.File.TextOf(syntax.Span);
            var worked = syntax is LiteralExpression || Value is null ? written : Constants.ToSource(Value);
            return $"{(IsDefine ? "#define" : "Const")} {Name} {written}{(worked == written ? "" : $" -- {worked}")}";
        }
    }

    internal BindingContext Context => context;

    internal Evaluation State { get; set; }

    internal enum Evaluation
    {
        NotStarted,
        Started,
        Done,
        Circular,
    }
}

/// <summary>A subroutine, or an Extern entry for one.</summary>
public sealed class SubroutineSymbol(
    SourceLocation location,
    SignatureLine header,
    SubroutineSyntax? syntax,
    FileScope unit,
    Func<Signature> bindShape
) : Symbol(location), ICallable
{
    private Signature? shape;
    private BoundSubroutine? bound;

    public SignatureLine Header => header;

    /// <summary>Null for an Extern entry.</summary>
    public SubroutineSyntax? Syntax => syntax;

    /// <summary>The file, with its includes, that declares it.</summary>
    public FileScope Unit => unit;

    public Signature Shape => shape ??= bindShape();

    /// <summary>Not for an Extern entry.</summary>
    public BoundSubroutine Bound =>
        bound ?? LazyInitializer.EnsureInitialized(ref bound, () => BoundSubroutine.Bind(this));

    public bool IsCertain => syntax is not null;

    public override SymbolKind Kind => SymbolKind.Function;

    public override string Signature => Shape.Describe(Name, out _);
}

/// <summary>A name that is declared in a way that we cannot read. Any use of it is accepted.</summary>
public sealed class OpaqueSymbol(SourceLocation location, LineSyntax line, bool isExtern = false) : Symbol(location)
{
    public bool IsExtern => isExtern;

    public override SymbolKind Kind => isExtern ? SymbolKind.Function : SymbolKind.Variable;

    public override string Signature => Location.File.TextOf(line.Span);
}

/// <summary>The file that an <c>#include</c> names.</summary>
public sealed class IncludedFileSymbol(SourceFile file) : ISymbol
{
    public string Name => file.Name;

    public SymbolKind Kind => SymbolKind.File;

    public string Signature => $"#include <{Name}>";

    public string Documentation => Markdown.Escape(file.Path);

    public SourceLocation? Definition => file.At(default);
}
