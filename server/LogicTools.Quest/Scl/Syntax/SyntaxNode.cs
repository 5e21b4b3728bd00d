using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl.Syntax;

/// <summary>A token or a node.</summary>
public interface ISyntax
{
    TextSpan Span { get; }
}

public abstract record SyntaxNode : ISyntax
{
    private TextSpan span;

    /// <summary>In source order; an optional part that is absent is null.</summary>
    public abstract ISyntax?[] Children { get; }

    /// <summary>From the first token to the last, without the end of the line.</summary>
    public TextSpan Span => span != default ? span : span = Measure();

    /// <summary>Every token under this node, in order, the missing ones too.</summary>
    public IEnumerable<Token> Tokens()
    {
        Stack<ISyntax?> pending = new([this]);
        while (pending.TryPop(out var next))
        {
            if (next is Token token)
            {
                yield return token;
            }
            else if (next is SyntaxNode { Children: var children })
            {
                for (var index = children.Length - 1; index >= 0; index--)
                {
                    pending.Push(children[index]);
                }
            }
        }
    }

    /// <summary>The commonest nodes measure themselves, with no list of their children.</summary>
    protected virtual TextSpan Measure()
    {
        var children = Children;
        static bool Counts(ISyntax? child) => child is not (null or Token { Kind: TokenKind.EndOfLine });
        return Array.Find(children, Counts) is { } first
            ? first.Span.To(Array.FindLast(children, Counts)!.Span)
            : default;
    }
}

/// <summary>Items with a separator between each two.</summary>
public sealed record SeparatedList<T>(T[] Items, Token[] Separators)
    where T : class, ISyntax
{
    internal static readonly SeparatedList<T> Empty = new([], []);

    /// <summary>Items and separators, in source order.</summary>
    public ISyntax[] Parts
    {
        get
        {
            var parts = new ISyntax[Items.Length + Separators.Length];
            for (var index = 0; index < parts.Length; index++)
            {
                parts[index] = index % 2 == 0 ? Items[index / 2] : Separators[index / 2];
            }

            return parts;
        }
    }
}
