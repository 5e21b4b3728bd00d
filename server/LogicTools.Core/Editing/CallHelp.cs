using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <param name="Parameters">Where each parameter stands in the symbol's signature.</param>
/// <param name="Active">The parameter being typed; past the last when there are too many arguments.</param>
public sealed record CallHelp(ISymbol Callee, IReadOnlyList<TextSpan> Parameters, int Active);
