using System.Text.Json;

namespace LogicTools.DebugAdapter.Protocol;

internal sealed record Request(int Seq, string? Type, string? Command, JsonElement Arguments)
{
    /// <exception cref="RequestException">An argument has the wrong type.</exception>
    public T Read<T>()
    {
        try
        {
            return JsonSerializer.Deserialize<T>(
                Arguments.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null ? "{}" : Arguments.GetRawText(),
                DapConnection.Json
            )!;
        }
        catch (JsonException error)
        {
            throw new RequestException($"'{error.Path?.TrimStart('$', '.')}' of '{Command}' has the wrong type");
        }
    }
}

/// <summary>A request that cannot be met; its message is the answer.</summary>
internal sealed class RequestException(string message) : Exception(message);

internal sealed record InitializeArguments(
    bool LinesStartAt1 = true,
    bool ColumnsStartAt1 = true,
    string PathFormat = "path"
);

/// <summary>There are no permissions here: <c>launch.json</c> is a file in the workspace.</summary>
internal sealed record LaunchArguments(
    string? Program,
    string? Entry,
    string? Cwd,
    JsonElement[]? Inputs,
    long? Seed,
    string? RunLength,
    string? Warmup,
    bool StopOnEntry,
    bool Trace,
    bool NoDebug,
    string? TraceFile,
    string[]? TraceOnly,
    bool ShowSimulation,
    string? Scenario,
    int? Replication,
    bool ModelAddresses
);

internal sealed record Source(string? Name, string? Path, int? SourceReference = null);

internal sealed record SourceArguments(Source? Source, int SourceReference);

internal sealed record RestartArguments(LaunchArguments? Arguments);

/// <summary>On a line, a function or a variable.</summary>
internal sealed record WantedBreakpoint(
    int Line = 0,
    string? Name = null,
    string? DataId = null,
    string? Condition = null,
    string? HitCondition = null,
    string? LogMessage = null
);

internal sealed record FaultArguments(string[]? Filters);

/// <summary>
/// A variable by its parent and its name, or by an expression in a frame; and perhaps a value for it.
/// </summary>
internal sealed record VariableArguments(
    int? VariablesReference,
    string? Name,
    int? FrameId,
    string? Expression,
    string? Value
);

internal sealed record CompletionArguments(int? FrameId, string? Text, int Column);

internal sealed record TimeArguments(string? Time);

internal sealed record SimulationArguments(bool Show = true);

internal sealed record SetBreakpointsArguments(Source? Source, WantedBreakpoint?[]? Breakpoints, int[]? Lines);

internal sealed record ThreadArguments(int? ThreadId, int StartFrame, int Levels);

internal sealed record ScopesArguments(int FrameId);

internal sealed record VariablesArguments(int VariablesReference, string? Filter, int Start, int Count);

internal sealed record EvaluateArguments(string? Expression, int? FrameId, string? Context);

/// <summary>Of our own request, <c>logictools/answer</c>. No answer means that the prompt was cancelled.</summary>
internal sealed record AnswerArguments(string? Answer);
