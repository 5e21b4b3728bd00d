using System.Globalization;
using System.Text;

namespace LogicTools.Core.Protocols;

/// <summary>The framing that LSP and DAP share: headers with a Content-Length, a blank line, and the body.</summary>
public static class MessageFrames
{
    private const int LongestHeader = 1024;

    public static byte[] Frame(ReadOnlySpan<byte> body) =>
        [.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body];

    /// <summary>The next body, or null at the end of the input.</summary>
    /// <exception cref="InvalidDataException">There is no telling where the next message starts.</exception>
    public static byte[]? Read(Stream input, int largest)
    {
        int? length = null;
        while (ReadHeader(input) is { } header)
        {
            var parts = header.Split(':', 2);
            if (parts is [var name, var value] && name.Equals("Content-Length", StringComparison.OrdinalIgnoreCase))
            {
                if (!int.TryParse(value, CultureInfo.InvariantCulture, out var count) || count < 0 || count > largest)
                {
                    throw new InvalidDataException("a message has an impossible Content-Length");
                }

                length = count;
            }
            else if (header.Length == 0 && length is not null)
            {
                var body = new byte[length.Value];
                return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length ? body : null;
            }
        }

        return null;
    }

    private static string? ReadHeader(Stream input)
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
}
