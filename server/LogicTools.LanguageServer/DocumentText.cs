using System.Text.Json;

namespace LogicTools.LanguageServer;

/// <summary>
/// OmniSharp's JSON reader turns a string that looks like a date into a date, and back into other characters, and no
/// option stops it. So each text of a document gets a mark at its start on the way in, and the handler takes it off.
/// </summary>
internal static class DocumentText
{
    private const char Mark = '>';

    /// <summary>A didOpen or didChange message, with every <c>text</c> in it marked.</summary>
    public static byte[] WithMarks(byte[] message)
    {
        var marked = new MemoryStream(message.Length + 16);
        var reader = new Utf8JsonReader(message);
        var copied = 0;
        while (reader.Read())
        {
            var isText = reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("text"u8);
            if (isText && reader.Read() && reader.TokenType == JsonTokenType.String)
            {
                var afterQuote = (int)reader.TokenStartIndex + 1;
                marked.Write(message, copied, afterQuote - copied);
                marked.WriteByte((byte)Mark);
                copied = afterQuote;
            }
        }

        marked.Write(message, copied, message.Length - copied);
        return marked.ToArray();
    }

    public static string WithoutMark(string text) => text is [Mark, .. var rest] ? rest : text;
}
