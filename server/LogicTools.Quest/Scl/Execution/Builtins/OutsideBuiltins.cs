using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>The shell and native libraries.</summary>
internal static class OutsideBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("system", use => (_, a) => Value.Of(use.Session.Host.RunShell(a[0].Text)));
        table.Add(
            "c_exec",
            use =>
                (_, a) =>
                    CallNative(use, a[0].Text, [.. a[..use.Count].ToArray().Zip(use.Types, TextValues.Box).Skip(1)])
        );
    }

    private static Value CallNative(BuiltinUse use, string name, object[] arguments)
    {
        // The last colon, since the library's path may have a drive letter.
        var colon = name.LastIndexOf(':');
        if (colon <= 0 || colon == name.Length - 1)
        {
            throw new LogicException($"{Wording.Quote(name)} does not name a function; write it as 'library:function'");
        }

        var library = name[..colon].Trim();
        var function = name[(colon + 1)..].Trim();
        if (library.ToUpperInvariant() is "KERNEL32.DLL" or "KERNEL32" && function == "Sleep")
        {
            var time = arguments is [var only] ? Constants.Convert(only, SclType.Integer) : null;
            if (time is not (int milliseconds and >= 0))
            {
                throw new LogicException("'Sleep' takes one argument: a number of milliseconds, 0 or more");
            }

            use.Session.Host.Sleep(TimeSpan.FromMilliseconds(milliseconds));
            return default;
        }

        var result =
            use.Result == SclType.String ? typeof(string)
            : use.Result == SclType.Real ? typeof(double)
            : typeof(int);
        return ExpressionCompiler.ValueOf(use.Session.Host.CallNative(library, function, arguments, result));
    }
}
