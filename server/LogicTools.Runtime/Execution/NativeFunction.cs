using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>
/// A built-in. Its arguments start at index 0, and it fails by throwing <see cref="LogicException"/>.
/// </summary>
public delegate Value NativeFunction(Fiber fiber, ReadOnlySpan<Value> arguments);
