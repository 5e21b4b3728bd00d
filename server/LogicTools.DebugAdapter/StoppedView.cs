using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.DebugAdapter;

/// <summary>Frames and variables at one stop, under the numbers that the editor knows them by.</summary>
internal sealed class StoppedView(Stop stop, IReadOnlyList<Fiber> fibers, ClientConventions client)
{
    private const int MostVariablesAtOnce = 10_000;

    private readonly List<Frame> frames = [];
    private readonly List<DebugValue> parents = [];

    public IReadOnlyList<Fiber> Fibers { get; } = [.. fibers.Union([stop.Fiber])];

    public object Answer(Request request) =>
        request.Command switch
        {
            "stackTrace" => StackTrace(request.Read<ThreadArguments>()),
            "scopes" => Scopes(Find(frames, request.Read<ScopesArguments>().FrameId, "frame")),
            "variables" => Variables(request.Read<VariablesArguments>()),
            "evaluate" => Evaluate(request.Read<EvaluateArguments>()),
            _ => stop.Reason == StopReason.Error
                ? new
                {
                    exceptionId = "Run-time error",
                    description = stop.Message,
                    breakMode = "always",
                }
                : throw new RequestException("the logic has not stopped at an error"),
        };

    private static T Find<T>(List<T> numbered, int number, string what) =>
        numbered.ElementAtOrDefault(number - 1) ?? throw new RequestException($"there is no {what} {number} at this stop");

    private static int Number<T>(List<T> numbered, T item)
    {
        numbered.Add(item);
        return numbered.Count;
    }

    private object StackTrace(ThreadArguments arguments)
    {
        var fiber = Fibers.FirstOrDefault(candidate => candidate.Id == (arguments.ThreadId ?? stop.Fiber.Id))
            ?? throw new RequestException($"there is no thread {arguments.ThreadId}");
        var all = fiber.Frames.Where(frame => frame.IsVisible).ToList();
        var stackFrames = all.Skip(arguments.StartFrame)
            .Take(arguments.Levels > 0 ? arguments.Levels : all.Count)
            .Select(frame =>
            {
                var place = frame.Site.Statement;
                return new
                {
                    id = Number(frames, frame),
                    name = frame.Function.Name,
                    source = client.Source(place.File),
                    line = client.Line(place),
                    column = client.Column(place),
                };
            });
        return new { stackFrames = stackFrames.ToList(), totalFrames = all.Count };
    }

    private object Scopes(Frame frame) =>
        new
        {
            scopes = frame
                .Body.Inspector!.Scopes(frame)
                .Select(
                    (scope, index) =>
                        new
                        {
                            name = scope.Name,
                            presentationHint = index == 0 ? "locals" : null,
                            variablesReference = Number(parents, scope),
                            expensive = false,
                        }
                )
                .ToList(),
        };

    private object Variables(VariablesArguments arguments)
    {
        var parent = Find(parents, arguments.VariablesReference, "variable");
        var count = arguments.Filter == (parent.IsIndexed ? "named" : "indexed") ? 0 : parent.ChildCount;
        var page = Enumerable
            .Range(0, count)
            .Skip(arguments.Start)
            .Take(arguments.Count is > 0 and < MostVariablesAtOnce ? arguments.Count : MostVariablesAtOnce);
        var variables = page.Select(index => parent.ChildAt!(index))
            .Select(child => new
            {
                name = child.Name,
                value = child.Text,
                type = child.Type,
                evaluateName = child.Expression,
                variablesReference = Reference(child),
                indexedVariables = IndexedCount(child),
            });
        return new { variables = variables.ToList() };
    }

    private object Evaluate(EvaluateArguments arguments)
    {
        var frame = arguments.FrameId is > 0 and var id ? Find(frames, id, "frame") : stop.Fiber.Visible;
        var inspector = frame?.Body.Inspector ?? throw new RequestException("there is no logic of yours on this thread");
        var value = inspector.Compile(arguments.Expression ?? "", mayChangeState: arguments.Context == "repl")(frame);
        return new
        {
            result = value.Text,
            type = value.Type,
            variablesReference = Reference(value),
            indexedVariables = IndexedCount(value),
        };
    }

    private int Reference(DebugValue value) => value.ChildCount > 0 ? Number(parents, value) : 0;

    private static int? IndexedCount(DebugValue value) => value.IsIndexed ? value.ChildCount : null;
}
