using System.Collections.Immutable;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Where syntax is being bound, and where findings go.</summary>
public sealed record BindingContext(FileScope Unit, Scope Scope, SourceFile File, BindingLog Log)
{
    /// <summary>Names are still resolved, for the editor, but nothing is reported.</summary>
    internal bool IsMuted { get; init; }

    /// <summary>While a define is being expanded, the place that uses it, which takes any finding.</summary>
    internal SourceLocation? ExpansionSite { get; init; }

    /// <summary>How many constants and defines are being worked out, each inside the last.</summary>
    internal int ConstantDepth { get; init; }

    /// <summary>The includes that led here, outermost first.</summary>
    internal ImmutableList<SourceLocation> IncludedFrom { get; init; } = [];

    internal SourceLocation At(ISyntax syntax) => ExpansionSite ?? File.At(syntax.Span);

    internal BindingContext For(LineSyntax line) => line.IsBroken ? this with { IsMuted = true } : this;

    internal void Report(Diagnostic diagnostic)
    {
        if (!IsMuted)
        {
            Log.Diagnostics.Add(ExpansionSite is null ? diagnostic : diagnostic.ErrorOnlyIf(false) with { Fix = null });
        }
    }

    /// <summary>Reports the finding, and gives the expression that stops the engine with the same message.</summary>
    internal BoundUnknown Reject(Diagnostic diagnostic, params BoundExpression[] parts)
    {
        Report(diagnostic);
        return new(diagnostic.Location, diagnostic.Message, parts);
    }

    internal void Record(Token name, ISymbol symbol) => Log.Occurrences.Add(new(File.At(name.Span), symbol));

    internal void RecordUnresolved(Token name, NameUse use, SclType? owner = null)
    {
        if (!IsMuted && !name.IsMissing)
        {
            Log.Unresolved.Add(new(File.At(name.Span), use, Scope, owner));
        }
    }

    /// <summary>Takes each word that names something as a use of it, in code whose form we do not know.</summary>
    internal BoundExpression[] Mention(IEnumerable<Token> tokens)
    {
        List<BoundExpression> variables = [];
        foreach (var word in tokens.Where(token => token.IsName))
        {
            if (Scope.Find(word.Text) is { } symbol)
            {
                Record(word, symbol);
                variables.AddRange(symbol is VariableSymbol variable ? [new BoundVariable(At(word), variable)] : []);
            }
        }

        return [.. variables];
    }
}
