using System.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Quest.Simulation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution.Builtins;

internal static class StreamBuiltins
{
    private const int TurnsInOneWrite = 20;

    public static void AddTo(BuiltinTable table)
    {
        table.Add(Sentences.OpenFile.Name, Open);
        table.Add(Sentences.Close.Name, Close);
        table.Add(Sentences.CloseBare.Name, Close);
        table.Add("is_open", use => (fiber, a) => Value.Of(use.Session.Streams.IsOpen(fiber, a[0].Integer)));
        table.Add("write", Write);
        table.Add(
            "read_line",
            use =>
                (fiber, a) =>
                {
                    var line = use.HasStream
                        ? use.Session.Streams.ReadLine(fiber, a[0].Integer)
                        : use.Session.Host.Ask(new("Enter a line", [])) ?? Values.EndOfFile;
                    a[use.Count - 1].Target = Value.Of(line);
                    return default;
                }
        );
    }

    private static NativeFunction Open(BuiltinUse use)
    {
        var mode = use.Words.First(word => word is "INPUT" or "OUTPUT" or "APPEND" or "UPDATE");
        return (fiber, a) =>
        {
            if (use.Words.Contains("BINARY"))
            {
                throw new LogicException(
                    "LogicTools cannot open a BINARY file: how QUEST lays one out is not published"
                );
            }

            use.Session.Streams.Open(fiber, a[1].Integer, a[0].Text, mode);
            return default;
        };
    }

    private static NativeFunction Close(BuiltinUse use) =>
        (fiber, a) =>
        {
            use.Session.Streams.Close(fiber, a[0].Integer);
            return default;
        };

    private static NativeFunction Write(BuiltinUse use) =>
        (fiber, a) =>
        {
            // A loop that prints and never waits should be stopped before it has filled the disk.
            for (var turn = 0; fiber is Logic && turn < TurnsInOneWrite; turn++)
            {
                use.Session.Services.Machine.CountTurn();
            }

            var text = new StringBuilder();
            for (var index = use.HasStream ? 1 : 0; index < use.Count; index++)
            {
                text.Append(TextValues.Format(a[index], use.Types[index]));
            }

            if (use.HasStream)
            {
                use.Session.Streams.Write(fiber, a[0].Integer, text.ToString());
            }
            else
            {
                use.Session.Host.Print(text.ToString());
            }

            return default;
        };
}
