using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LogicTools.DebugAdapter.Protocol;

/// <summary>Frames messages. Any thread may send; they go out whole and in the order of the calls.</summary>
internal sealed class DapConnection(Stream input, Stream output)
{
    private const int LargestMessage = 16 << 20;
    private const int LongestHeader = 1024;

    public static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly Lock writing = new();
    private int sequence;
    private bool isClosed;

    /// <summary>The next request, or null at the end of the input.</summary>
    /// <exception cref="InvalidDataException">The input is not this protocol, so there is no telling where the next message starts.</exception>
    public Request? Read()
    {
        while (ReadBody() is { } body)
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
                Send("output", new { category = "console", output = $"A message was not valid JSON: {error.Message}\n" });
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

    private byte[]? ReadBody()
    {
        int? length = null;
        while (ReadHeader() is { } header)
        {
            if (header.Split(':', 2) is [var name, var value] && name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase))
            {
                length =
                    int.TryParse(value, CultureInfo.InvariantCulture, out var count) && count is >= 0 and <= LargestMessage
                        ? count
                        : throw new InvalidDataException("a message has an impossible Content-Length");
            }
            else if (header.Length == 0 && length is not null)
            {
                var body = new byte[length.Value];
                return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length ? body : null;
            }
        }

        return null;
    }

    private string? ReadHeader()
    {
        var line = new StringBuilder();
        for (var next = input.ReadByte(); next >= 0; next = input.ReadByte())
        {
            if (next == '\n')
            {
                return line.ToString().TrimEnd('\r');
            }

            if (line.Append((char)next).Length > LongestHeader)
            {
                throw new InvalidDataException("a message has no Content-Length header");
            }
        }

        return null;
    }

    private void Write(Func<int, object> message)
    {
        lock (writing)
        {
            try
            {
                if (!isClosed)
                {
                    var body = JsonSerializer.SerializeToUtf8Bytes(message(++sequence), Json);
                    output.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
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
