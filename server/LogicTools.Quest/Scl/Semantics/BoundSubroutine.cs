using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

public sealed record BoundSubroutine(
    SubroutineSymbol Symbol,
    Scope Scope,
    IReadOnlyList<VariableSymbol> Parameters,
    BoundBlock Body,
    BindingLog Log
)
{
    private object? commands;

    /// <summary>Whether it, or what it calls, may issue a BCL command; null until that is known.</summary>
    internal bool? MayIssueCommands { get; set; }

    /// <summary>The parameter that it hands straight to <c>bcl()</c>, or -1; null until that is known.</summary>
    internal int? ForwardedParameter { get; set; }

    public SubroutineSyntax Syntax => Symbol.Syntax!;

    public SourceFile File => Symbol.Location.File;

    /// <summary>Every node of the body, in source order, for rules to search.</summary>
    public List<BoundNode> Nodes => field ??= Body.Descendants();

    /// <summary>Whether it looks at how the last BCL command went.</summary>
    internal bool ReadsStatus =>
        Nodes.Any(node => node is BoundVariable { Symbol.Storage: Storage.BclVariable, Type.IsNumber: true });

    /// <summary>Binds the commands that it issues, once. Their type belongs to BCL, which is built on SCL.</summary>
    internal T BindCommands<T>(Func<BoundSubroutine, T> bind)
        where T : class => (T)(commands ??= bind(this));

    internal static BoundSubroutine Bind(SubroutineSymbol symbol)
    {
        var context = new BindingContext(symbol.Unit, new(symbol.Unit), symbol.Location.File, new());
        var parameters = new Declarer(context).DeclareSubroutine(symbol);
        var body = new BlockBinder(context, symbol).BindBlock(symbol.Syntax!.Body, symbol.Location);
        return new(symbol, context.Scope, parameters, body, context.Log);
    }
}
