using System.Text;
using System.Text.Json;
using LogicTools.Core.Text;

namespace LogicTools.Core.Settings;

/// <summary>A JSON value that knows its place in the text, which <see cref="JsonElement"/> does not.</summary>
internal sealed record JsonNodeAt(JsonTokenType Kind, TextSpan Span, string Text)
{
    /// <summary>The name of the property that holds this value.</summary>
    public JsonNodeAt? Key { get; init; }

    public IReadOnlyList<JsonNodeAt> Children { get; init; } = [];

    /// <summary>Null for text with no value in it. Comments and trailing commas are allowed.</summary>
    public static JsonNodeAt? Parse(string text, out (int Offset, string Cause)? mistake)
    {
        mistake = null;
        var offsets = new Offsets(Encoding.UTF8.GetBytes(text));
        var reader = new Utf8JsonReader(
            offsets.Bytes,
            new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }
        );
        try
        {
            if (string.IsNullOrWhiteSpace(text) || !reader.Read())
            {
                return null;
            }

            var root = ReadValue(ref reader, offsets);
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            var cause = error.Message.Contains("escapable", StringComparison.Ordinal)
                ? @"write a backslash twice, as in ""C:\\Tmp"""
                : error.Message.Split(" LineNumber:")[0];
            mistake = (offsets.Of(error.LineNumber ?? 0, error.BytePositionInLine ?? 0), cause);
        }
        catch (InvalidOperationException)
        {
            mistake = (offsets.Of(reader.TokenStartIndex), "the string is not valid Unicode");
        }

        return null;
    }

    private static JsonNodeAt ReadValue(ref Utf8JsonReader reader, Offsets offsets)
    {
        var kind = reader.TokenType;
        var start = offsets.Of(reader.TokenStartIndex);
        if (kind is JsonTokenType.String or JsonTokenType.PropertyName)
        {
            var end = offsets.Of(reader.TokenStartIndex + reader.ValueSpan.Length + 2);
            return new(kind, new(start, end), reader.GetString()!);
        }

        var text = Encoding.UTF8.GetString(reader.ValueSpan);
        List<JsonNodeAt> children = [];
        while (
            kind is JsonTokenType.StartObject or JsonTokenType.StartArray
            && reader.Read()
            && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray)
        )
        {
            var child = ReadValue(ref reader, offsets);
            children.Add(
                child.Kind == JsonTokenType.PropertyName && reader.Read()
                    ? ReadValue(ref reader, offsets) with
                    {
                        Key = child,
                    }
                    : child
            );
        }

        return new(kind, new(start, offsets.Of(reader.BytesConsumed)), text) { Children = children };
    }

    /// <summary>Turns the reader's byte offsets, which mostly rise, into UTF-16 offsets.</summary>
    private sealed class Offsets(byte[] bytes)
    {
        private int byteOffset;
        private int charOffset;

        public byte[] Bytes => bytes;

        public int Of(long offset)
        {
            var target = (int)Math.Min(offset, bytes.Length);
            if (target < byteOffset)
            {
                byteOffset = 0;
                charOffset = 0;
            }

            charOffset += Encoding.UTF8.GetCharCount(bytes, byteOffset, target - byteOffset);
            byteOffset = target;
            return charOffset;
        }

        public int Of(long line, long byteInLine)
        {
            var lineStart = 0;
            for (; line > 0; line--)
            {
                lineStart = Array.IndexOf(bytes, (byte)'\n', lineStart) + 1;
            }

            return Of(lineStart + byteInLine);
        }
    }
}
