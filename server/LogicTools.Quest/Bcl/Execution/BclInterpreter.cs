using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Quest.Bcl.Execution;

/// <summary>Carries out commands, for a script or for <c>bcl()</c>.</summary>
internal sealed class BclInterpreter : IBclInterpreter
{
    /// <summary>QUEST's own codes are not published, so every failure has this one.</summary>
    private const int Failed = 1;

    private readonly QuestSession session;
    private readonly Dictionary<string, CommandAction> actions = [];

    public BclInterpreter(QuestSession session)
    {
        this.session = session;
        new ModelCommands(session).AddTo(actions);
        new RunCommands(session).AddTo(actions);
        new BclFiles(session).AddTo(actions);
    }

    private string Message => session.Linker.CellFor(Values.BclVariables[0])[0].Text;

    public bool Implements(BclCommand command) => actions.ContainsKey(command.Name);

    public Function Script(SourceFile file, bool stopsRun) =>
        new(
            file.Name,
            0,
            () =>
            {
                var code = new FunctionBuilder(file.At(default), session.Services.IsObserved);
                var status = code.AddVariable();
                var end = new Label();
                foreach (var line in BclScript.Of(file).Lines)
                {
                    var location = file.At(line.Span);
                    code.BeginStatement(location);
                    code.EmitNative(
                        status,
                        (fiber, _) => Execute(new(line, fiber, stopsRun) { Location = location }),
                        0,
                        location
                    );
                    code.EmitJump(
                        line.Command?.Name == "menu" ? OpCode.Jump : OpCode.JumpIfUnequalInteger,
                        end,
                        status,
                        code.Constant(default)
                    );
                }

                code.Place(end);
                code.Emit(OpCode.Return, status);
                return code.Build(new BclInspector(session));
            }
        );

    public Value Execute(Fiber fiber, string command) =>
        BclLine.Parse(command, out _) switch
        {
            [] => Finish("", 0),
            [var line] => Execute(new(line, fiber, StopsRun: false)),
            _ => Finish("give one command at a time", Failed),
        };

    // The one public client of QUEST takes an attribute's value from the second field, between a ':' and a ';'.
    public CommandReply ReplyTo(string command, int status) =>
        status == 0 && BclLine.Parse(command, out _) is [{ Command.Name: "inquire attribute" }]
            ? new(status, $"ATTRIB: {Message};") { Value = Message }
            : new(status, Message);

    public Value Finish(string message, int status)
    {
        session.Linker.CellFor(Values.BclVariables[0])[0] = Value.Of(message);
        session.Linker.CellFor(Values.BclVariables[1])[0] = Value.Of((double)status);
        return Value.Of(status);
    }

    private Value Execute(CommandCall call)
    {
        var line = call.Line;
        try
        {
            if (line.Command is null || line.HasHoles)
            {
                // QUEST may know this command, so the user is warned even if the macro ignores the status.
                var problem = BclProblems.NotUnderstood(line, out _, out _);
                if (!call.StopsRun && call.Fiber.Visible is not null)
                {
                    call.Warn(session.Host, problem);
                }

                throw new LogicException(problem);
            }

            if (
                line
                    .Arguments.Select(argument => BclProblems.OutOfRange(line, argument))
                    .FirstOrDefault(problem => problem is not null) is
                { } outOfRange
            )
            {
                throw new LogicException(outOfRange);
            }

            if (line.Command.Property is not null && line["file"] is not null)
            {
                actions["compile"](call);
            }

            var message = actions[line.Command.Name](call);
            session.Simulation?.FollowModel();
            if (message is not null && call.Location is not null)
            {
                session.Host.Print(message + "\n");
            }

            return Finish(message ?? "", 0);
        }
        catch (LogicException error) when (!call.StopsRun && error is { Fiber: null, IsRefusal: false })
        {
            session.Services.Machine.CommandFailed(call.Fiber, error.Message);
            return Finish(
                call.Location is { } at ? $"{at.File.Name}:{at.LineNumber}: {error.Message}" : error.Message,
                Failed
            );
        }
    }
}

/// <summary>
/// Carries out a command, and returns what it prints. It fails by throwing <see cref="LogicException"/>.
/// </summary>
internal delegate string? CommandAction(CommandCall call);

internal sealed record CommandCall(BclLine Line, Fiber Fiber, bool StopsRun)
{
    /// <summary>Null for a command from <c>bcl()</c>.</summary>
    public SourceLocation? Location { get; init; }

    public string Text(string slot) => Line[slot]!.Text;

    public double Number(string slot) => Line[slot]!.Token.Number;

    public void Warn(IHost host, string message)
    {
        var place = Fiber.Visible?.Site.Statement is { } at ? $"{at.File.Name}:{at.LineNumber}: " : "";
        host.Warn($"{place}warning: {message}");
    }

    /// <summary>For a command that prints nothing.</summary>
    public static CommandAction Silent(Action<CommandCall> action) =>
        call =>
        {
            action(call);
            return null;
        };
}
