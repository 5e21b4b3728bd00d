using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Compiler;

/// <summary>Compiles the statements that deal with files, and with the user.</summary>
internal sealed class OutputCompiler(CodeScope scope, Command command, CommandCompiler calls)
{
    private readonly int? file = calls.SymbolIn("file")?.Index;

    /// <summary>False for a statement of another kind.</summary>
    public bool Compile() =>
        command.Form.Name switch
        {
            "Read" => Store(_ => scope.Call(command, (fiber, _) => Value.Of(fiber.Plant().Files.Read(file!.Value)))),
            "Write" or "WriteLine" => CompileWrite(),
            "XWrite" => calls.Do((actor, a) => actor.Plant.Files.Write(file!.Value, a[0].Text), "value"),
            "Reset" => calls.Do((actor, _) => actor.Plant.Files.Reset(file!.Value)),
            "Close" => calls.Do((actor, _) => actor.Plant.Files.Close(file)),
            "Display" => Print(),
            "Pause" => command["message"] is null || Print(),
            "Stop" => (command["message"] is null || Print()) && calls.Do((_, _) => throw new EndOfRunException()),
            "Prompt" => Store(CompilePrompt),
            "Debug" => calls.Do((actor, _) => actor.Plant.Machine.Break(actor)),
            "Trace" => CompileTrace(),
            "Graphic" => calls.Do((actor, a) => ChangeGraphic(actor, a[0].Whole()), "number"),

            // Their values are worked out, since that may draw a random number.
            "Animate" or "View" or "DynPlot" or "Sound" => calls.Do(
                (_, _) => { },
                command.Arguments[0].Parameter.Name
            ),
            _ => false,
        };

    // A resource's graphic is only a picture.
    private static void ChangeGraphic(Actor actor, int number)
    {
        if (actor is Entity entity)
        {
            entity.Footprint = entity.Type.FootprintOf(number);
        }
    }

    private bool Print() => calls.Do((actor, a) => actor.Plant.Host.Print(a[0].Text + "\n"), "message");

    // A message by itself leaves the trace as it was: the vendor's tank subroutines have one in everyday use.
    private bool CompileTrace()
    {
        var switchesOff = command.Has("Off") || command.Has("Close");
        var switchesOn = command.Has("Step") || command.Has("Cont") || command["message"] is null;
        return calls.Do(
            (actor, a) =>
            {
                var trace = actor.Plant.Trace;
                if (switchesOff || switchesOn)
                {
                    trace.IsOn = !switchesOff;
                }

                if (a[0].Text != "" && !switchesOff)
                {
                    trace.Say(actor, command.Site, a[0].Text);
                }
            },
            "message"
        );
    }

    private bool Store(Func<Target, int> compileValue)
    {
        var target = scope.Values.Locate(command["target"]!);
        scope.Values.Write(target, compileValue(target));
        return true;
    }

    private bool CompileWrite()
    {
        var value = command["value"]!;
        var endsLine = command.Form.Name == "WriteLine";
        var isText =
            value.Type == DataType.String || value.Bare.Symbol is BuiltinFunction { Name: "Ent" or "Loc" or "Res" };
        Effect write = (actor, a) =>
        {
            var before = a[1].Optional() ?? 0;
            var after = a[2].Optional();
            var text =
                isText ? $"\"{a[0].Text.Replace("\"", "\"\"")}\""
                : after is { } decimals ? Numbers.Cut(a[0].Real, decimals)
                : Numbers.Text(a[0].Real);
            actor.Plant.Files.WriteValue(
                file!.Value,
                isText ? text : text.PadLeft(before + text.Length - text.Split('.')[0].Length),
                endsLine
            );
        };
        scope.Call(
            command,
            write.AsNative(),
            isText ? scope.Values.Text(value) : scope.Values.Compile(value),
            calls.ValueOf("before"),
            calls.ValueOf("after")
        );
        return true;
    }

    private int CompilePrompt(Target target)
    {
        var menu = (command["choices"] as Sequence)?.Items ?? [];
        return scope.Call(
            command,
            (fiber, a) =>
            {
                var choices = a.Slice(2, menu.Count).ToArray().Chunk(2).ToList();
                var prompt = new Prompt(a[0].Text, choices.ConvertAll(choice => choice[0].Text))
                {
                    Default = Numbers.Text(a[1].Real),
                    Values = choices.ConvertAll(choice => choice[1].Real),
                };
                var answer = fiber.Plant().Host.Ask(prompt);
                return string.IsNullOrWhiteSpace(answer) ? a[1]
                    : choices.Count > 0 ? choices.Find(choice => choice[0].Text == answer)![1]
                    : Value.Of(
                        Numbers.Parse(answer)
                            ?? throw new LogicException(
                                $"{Wording.Quote(answer)} is not a number, which {Wording.Quote(prompt.Title)} asks for"
                            )
                    );
            },
            [
                calls.ValueOf("message"),
                scope.Values.Read(target),
                .. menu.Select((item, index) => index % 2 == 0 ? scope.Values.Text(item) : scope.Values.Compile(item)),
            ]
        );
    }
}
