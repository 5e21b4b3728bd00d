using System.Text.Json;
using System.Text.Json.Serialization;
using LogicTools.Core.Protocols;

namespace LogicTools.DebugAdapter.Protocol;

/// <summary>Frames messages. Any thread may send; they go out whole and in the order of the calls.</summary>
internal sealed class DapConnection(Stream input, Stream output)
{
    private const int LargestMessage = 16 << 20;

    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Lock writing = new();
    private int sequence;
    private bool isClosed;

    /// <summary>The next request, or null at the end of the input.</summary>
    /// <exception cref="InvalidDataException">
    /// The input is not this protocol, so there is no telling where the next message starts.
    /// </exception>
    public Request? Read()
    {
        while (MessageFrames.Read(input, LargestMessage) is { } body)
        {
            try
            {
                if (JsonSerializer.Deserialize<Request>(body, Json) is { Type: "request", Command: not null } request)
                {
                    return request;
                }
            }
            catch (JsonException error)
            {
                Send(
                    "output",
                    new { category = "console", output = $"A message was not valid JSON: {error.Message}\n" }
                );
            }
        }

        return null;
    }

    public void Respond(Request request, object? body = null) =>
        Write(seq => new
        {
            seq,
            type = "response",
            request_seq = request.Seq,
            command = request.Command,
            success = true,
            body,
        });

    public void Refuse(Request request, string message) =>
        Write(seq => new
        {
            seq,
            type = "response",
            request_seq = request.Seq,
            command = request.Command,
            success = false,
            message,
            body = new { },
        });

    public void Send(string name, object? body = null) =>
        Write(seq => new
        {
            seq,
            type = "event",
            @event = name,
            body,
        });

    private void Write(Func<int, object> message)
    {
        lock (writing)
        {
            try
            {
                if (!isClosed)
                {
                    var body = JsonSerializer.SerializeToUtf8Bytes(message(++sequence), Json);
                    output.Write(MessageFrames.Frame(body));
                    output.Flush();
                }
            }
            catch (IOException)
            {
                // The editor has gone; the reader finds that out too, and ends the session.
                isClosed = true;
            }
        }
    }
}
