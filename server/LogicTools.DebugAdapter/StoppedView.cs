using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Execution;

namespace LogicTools.DebugAdapter;

/// <summary>Frames and variables at one stop, under the numbers that the editor knows them by.</summary>
internal sealed partial class StoppedView(
    Stop stop,
    Debugger debugger,
    BreakpointTable breakpoints,
    ClientConventions client
)
{
    private const int MostVariablesAtOnce = 10_000;
    private const int MostThreads = 1000;

    private readonly List<Frame> frames = [];
    private readonly List<Parent> parents = [];

    public Stop Stop => stop;
    public IReadOnlyList<Fiber> Fibers { get; } = [.. debugger.Run.Fibers.Take(MostThreads).Union([stop.Fiber])];

    public object Answer(Request request) =>
        request.Command switch
        {
            "stackTrace" => StackTrace(request.Read<ThreadArguments>()),
            "scopes" => Scopes(Find(frames, request.Read<ScopesArguments>().FrameId, "frame")),
            "variables" => Variables(request.Read<VariablesArguments>()),
            "evaluate" => Evaluate(request.Read<EvaluateArguments>()),
            "setVariable" or "setExpression" => Assign(request.Read<VariableArguments>()),
            "dataBreakpointInfo" => DescribeData(request.Read<VariableArguments>()),
            "completions" => Complete(request.Read<CompletionArguments>()),
            _ => DescribeError(),
        };

    private object DescribeError()
    {
        if (stop.Reason != StopReason.Error)
        {
            throw new RequestException("the logic has not stopped at an error");
        }

        return new
        {
            exceptionId = "Run-time error",
            description = stop.Message,
            breakMode = "always",
        };
    }

    private static T Find<T>(List<T> numbered, int number, string what) =>
        numbered.ElementAtOrDefault(number - 1)
        ?? throw new RequestException($"there is no {what} {number} at this stop");

    private static int Number<T>(List<T> numbered, T item)
    {
        numbered.Add(item);
        return numbered.Count;
    }

    private static int? IndexedCount(DebugValue value) => value.IsIndexed ? value.ChildCount : null;

    private static IEnumerable<DebugValue> Children(DebugValue parent) =>
        Enumerable.Range(0, parent.ChildCount).Select(index => parent.ChildAt!(index));

    private static DebugValue? Named(Frame frame, string? name) =>
        frame
            .Inspector()
            .Scopes(frame)
            .SelectMany(Children)
            .FirstOrDefault(child => child.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private Frame FrameOf(int? id) =>
        (id > 0 ? Find(frames, id.Value, "frame") : stop.Fiber.Visible)
        ?? throw new RequestException("there is no logic of yours on this thread");

    private object StackTrace(ThreadArguments arguments)
    {
        var fiber =
            Fibers.FirstOrDefault(candidate => candidate.Id == (arguments.ThreadId ?? stop.Fiber.Id))
            ?? throw new RequestException($"there is no thread {arguments.ThreadId}");
        var all = fiber.Frames.Where(frame => frame.IsVisible).ToList();
        var stackFrames =
            from frame in all.Skip(arguments.StartFrame).Take(arguments.Levels > 0 ? arguments.Levels : all.Count)
            let place = frame.Site.Statement
            select new
            {
                id = Number(frames, frame),
                name = frame.Function.Name,
                source = client.Source(place.File),
                line = client.Line(place),
                column = client.Column(place),
            };
        return new { stackFrames = stackFrames.ToList(), totalFrames = all.Count };
    }

    private object Scopes(Frame frame) =>
        new
        {
            scopes = frame
                .Inspector()
                .Scopes(frame)
                .Select(
                    (scope, index) =>
                        new
                        {
                            name = scope.Name,
                            presentationHint = index == 0 ? "locals" : null,
                            variablesReference = Number(parents, new(scope, frame)),
                            expensive = false,
                        }
                )
                .ToList(),
        };

    private object Variables(VariablesArguments arguments)
    {
        var (parent, frame) = Find(parents, arguments.VariablesReference, "variable");
        var page =
            arguments.Filter == (parent.IsIndexed ? "named" : "indexed")
                ? []
                : Children(parent)
                    .Skip(arguments.Start)
                    .Take(arguments.Count is > 0 and < MostVariablesAtOnce ? arguments.Count : MostVariablesAtOnce);
        return new
        {
            variables = page.Select(child => new
            {
                name = child.Name,
                value = child.Text,
                type = child.Type,
                evaluateName = child.Expression,
                variablesReference = Reference(child, frame),
                indexedVariables = IndexedCount(child),
            })
                .ToList(),
        };
    }

    private object Evaluate(EvaluateArguments arguments)
    {
        var frame = FrameOf(arguments.FrameId);
        var expression = arguments.Expression ?? "";
        Func<Frame, DebugValue>? harmless = null;
        try
        {
            harmless = frame.Inspector().Compile(expression, mayChangeState: false);
        }
        catch (LogicException) when (arguments.Context == "repl")
        {
            // An expression with a mistake throws here too, so that it is never recorded for replay.
            frame.Inspector().Compile(expression, mayChangeState: true);
        }

        var value =
            harmless?.Invoke(frame)
            ?? debugger.Intervene(frame, at => at.Inspector().Compile(expression, mayChangeState: true)(at));
        return new
        {
            result = value.Text,
            type = value.Type,
            // The variable itself, unlike a copy of its value, has parts that can take a data breakpoint.
            variablesReference = Reference(
                value.ChildCount > 0 ? Named(frame, expression.Trim()) ?? value : value,
                frame
            ),
            indexedVariables = IndexedCount(value),
        };
    }

    private (DebugValue? Value, Frame Frame) Locate(VariableArguments arguments)
    {
        if (
            arguments.VariablesReference is > 0 and var reference
            && Find(parents, reference, "variable") is var (parent, owner)
        )
        {
            // An array may be too long to search.
            var near =
                parent.IsIndexed
                && int.TryParse(arguments.Name?.Trim('[', ']'), CultureInfo.InvariantCulture, out var index)
                    ? Children(parent).Skip(index - 1).Take(2)
                    : Children(parent);
            return (near.FirstOrDefault(child => child.Name == arguments.Name), owner);
        }

        var frame = FrameOf(arguments.FrameId);
        return (Named(frame, arguments.Name), frame);
    }

    private object Assign(VariableArguments arguments)
    {
        var (variable, frame) = arguments.Expression is null ? Locate(arguments) : (null, FrameOf(arguments.FrameId));
        var target =
            arguments.Expression
            ?? variable?.Expression
            ?? throw new RequestException($"{Wording.Quote(arguments.Name ?? "")} cannot be set");
        var text = arguments.Value ?? "";
        frame.Inspector().CompileAssignment(target, text);
        var value = debugger.Intervene(
            frame,
            at =>
            {
                at.Inspector().CompileAssignment(target, text)(at);
                return at.Inspector().Compile(target, mayChangeState: false)(at);
            }
        );
        return new
        {
            value = value.Text,
            type = value.Type,
            variablesReference = Reference(value, frame),
        };
    }

    private JsonObject DescribeData(VariableArguments arguments) =>
        Locate(arguments).Value is { Probe: { } probe } variable && (variable.Expression ?? variable.Name) is var name
            ? new()
            {
                ["dataId"] = breakpoints.IdOf(name, probe),
                ["description"] = name,
                ["accessTypes"] = new JsonArray("write"),
                ["canPersist"] = false,
            }
            : new() { ["dataId"] = null, ["description"] = "Only a variable, an attribute or a cell can be watched." };

    private object Complete(CompletionArguments arguments)
    {
        var frame = FrameOf(arguments.FrameId);
        var text = arguments.Text ?? "";
        var inspector = frame.Inspector();
        var owner = PartOf().Match(text[..Math.Clamp(client.ColumnIndex(arguments.Column), 0, text.Length)]);
        try
        {
            var labels = owner.Success
                ? Children(inspector.Compile(owner.Groups[1].Value, mayChangeState: false)(frame))
                    .Take(MostVariablesAtOnce)
                    .Select(child => (child.Name, Type: "field"))
                : inspector.Symbols.Select(symbol =>
                    (
                        symbol.Name,
                        Type: symbol.Kind == SymbolKind.Function ? "function"
                        : symbol.Kind == SymbolKind.Variable ? "variable"
                        : "value"
                    )
                );
            return new
            {
                targets = labels
                    .DistinctBy(each => each.Name)
                    .Select(each => new { label = each.Name, type = each.Type })
                    .ToList(),
            };
        }
        catch (LogicException)
        {
            return new { targets = Array.Empty<object>() };
        }
    }

    private int Reference(DebugValue value, Frame frame) =>
        value.ChildCount > 0 ? Number(parents, new(value, frame)) : 0;

    [GeneratedRegex(@"([\w$]+(?:(?:->|\.)\w+|\[[^\]]*\])*)(?:->|\.)\w*$", RegexOptions.RightToLeft)]
    private static partial Regex PartOf();

    private sealed record Parent(DebugValue Value, Frame Frame);
}
