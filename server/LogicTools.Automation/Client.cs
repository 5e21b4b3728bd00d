using System.Text.Json;
using LogicTools.Core.Text;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using StreamJsonRpc;

namespace LogicTools.Automation;

/// <summary>The manual's status codes.</summary>
internal enum Status
{
    NoModel = 1,
    Loading,
    Loaded,
    LoadError,
    Translating,
    Simulating,
    EndedEarly,
    Completed,
    Paused,
}

/// <summary>The manual's events that can arise here.</summary>
internal enum ProModelEvent
{
    Quit = 1,
    Completed = 3,
    EndedByUser,
    Paused,
    Resumed,
    Failed,
    Started,
    Translating,
    Translated,
    Editing,
    Loaded,
}

/// <summary>The program at the other end, and all that we tell or ask it.</summary>
internal sealed class Client(JsonRpc rpc)
{
    /// <summary>The manual's flag for an error that ends the run. In our engine every error does.</summary>
    private const int Fatal = 2;

    private volatile Status status = Status.NoModel;

    public Status Status
    {
        get => status;
        set
        {
            status = value;
            Tell("StatusChanged", new { status = (int)value });
        }
    }

    public void Raise(params ProModelEvent[] events) =>
        Array.ForEach(events, each => Tell("PmEventsHandler", new { eventId = (int)each }));

    public void Print(string text, bool isWarning) => Tell("Output", new { text, isWarning });

    public void ReportError(string method, string description, SourceLocation? place) =>
        Tell(
            method,
            new
            {
                errorId = (int)ResultCode.Other,
                description,
                flags = Fatal,
                file = place?.File.Path,
                line = place?.LineNumber,
            }
        );

    /// <summary>A client that does not answer prompts leaves each at its default.</summary>
    public async Task<(string? Text, bool Aborts)> AskAsync(Prompt prompt, CancellationToken cancellation)
    {
        const int UseMine = 1,
            Abort = 3;
        var isList = prompt.Choices.Count > 0;
        PromptReply? reply;
        try
        {
            object question = isList
                ? new
                {
                    message = prompt.Title,
                    labels = prompt.Choices,
                    values = prompt.Values,
                }
                : new { message = prompt.Title, @default = prompt.Default ?? "" };
            reply = await rpc.InvokeWithParameterObjectAsync<PromptReply?>(
                isList ? "ListSelectPrompt" : "InputTextPrompt",
                question,
                cancellation
            );
        }
        catch (RemoteMethodNotFoundException)
        {
            reply = null;
        }
        catch (Exception error) when (error is RemoteRpcException or JsonException or ObjectDisposedException)
        {
            throw new LogicException($"the client did not answer {Wording.Quote(prompt.Title)}: {error.Message}");
        }

        var choice = reply?.Action == UseMine ? reply.Choice : 0;
        return (
            isList
                ? prompt.Choices.ElementAtOrDefault(choice)
                    ?? throw new LogicException(
                        $"{Wording.Quote(prompt.Title)} has no choice {choice}; they count from 0"
                    )
            : reply?.Action == UseMine ? reply.Value?.ToString()
            : null,
            reply?.Action == Abort
        );
    }

    private void Tell(string method, object arguments)
    {
        try
        {
            // Waiting keeps events in order, and keeps a run from printing faster than the client reads.
#pragma warning disable VSTHRD002
            rpc.NotifyWithParameterObjectAsync(method, arguments).GetAwaiter().GetResult();
#pragma warning restore VSTHRD002
        }
        catch (Exception error)
            when (error
                    is ConnectionLostException
                        or ObjectDisposedException
                        or IOException
                        or OperationCanceledException
            )
        {
            // The client has gone, and the host is about to end.
        }
    }

    private sealed record PromptReply(int Action = 1, JsonElement? Value = null, int Choice = 0);
}
