namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>Gathers the bodies of all built-ins into one table.</summary>
internal static class AllBuiltins
{
    public static BuiltinTable Table { get; } = Gather();

    private static BuiltinTable Gather()
    {
        var table = new BuiltinTable();
        TextBuiltins.AddTo(table);
        MathBuiltins.AddTo(table);
        Distributions.AddTo(table);
        StreamBuiltins.AddTo(table);
        PromptBuiltins.AddTo(table);
        OutsideBuiltins.AddTo(table);
        HandleBuiltins.AddTo(table);
        LogicBuiltins.AddTo(table);
        return table;
    }
}
