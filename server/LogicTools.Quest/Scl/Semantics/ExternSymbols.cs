using LogicTools.Core.Editing;

namespace LogicTools.Quest.Scl.Semantics;

internal static class ExternSymbols
{
    /// <summary>Whether it is an entry of an Extern section, which stands for a declaration elsewhere.</summary>
    public static bool IsExtern(this ISymbol symbol) =>
        symbol
            is SubroutineSymbol { Syntax: null }
                or VariableSymbol { Storage: Storage.Extern }
                or OpaqueSymbol { IsExtern: true };
}
