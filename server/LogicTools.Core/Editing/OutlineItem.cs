using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

public sealed record OutlineItem(
    string Name,
    string Detail,
    SymbolKind Kind,
    TextSpan Span,
    TextSpan NameSpan,
    IReadOnlyList<OutlineItem> Children
);
