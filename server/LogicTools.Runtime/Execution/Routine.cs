using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>
/// Functions of the engine's own. They wait as logic does, as parked frames, but no debugger shows them.
/// </summary>
public static class Routine
{
    /// <summary>
    /// A function that calls each native in turn with its own arguments, and returns what the last one gives.
    /// </summary>
    public static Function Of(string name, int parameterCount, params NativeFunction[] steps) =>
        new(
            name,
            parameterCount,
            () =>
            {
                var nowhere = new SourceFile(name, "").At(default);
                var code = new FunctionBuilder(nowhere, observed: false);
                for (var parameter = 0; parameter < parameterCount; parameter++)
                {
                    code.AddVariable();
                }

                var result = code.AddVariable();
                Array.ForEach(steps, step => code.EmitNative(result, step, 0, nowhere));
                code.Emit(OpCode.Return, result);
                return code.Build(null);
            }
        );
}
