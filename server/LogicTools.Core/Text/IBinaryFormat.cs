namespace LogicTools.Core.Text;

/// <summary>A vendor's binary format. Its files are checked, run and edited as text in one of our languages.</summary>
public interface IBinaryFormat
{
    /// <summary>What to say of a file that has one of the format's names and other contents.</summary>
    string WhyNotRecognized { get; }

    /// <summary>Whether files in this format can have such a name.</summary>
    bool MayBe(string path);

    /// <summary>Whether the bytes start as this format does. Other programs use the same names.</summary>
    bool Recognizes(ReadOnlySpan<byte> bytes);

    /// <exception cref="InvalidDataException">The file cannot be read; the message says where and why.</exception>
    string ToText(byte[] bytes);

    /// <summary>The file, changed so that it holds an edited version of its text.</summary>
    /// <exception cref="InvalidDataException">The format cannot hold one of the edits.</exception>
    byte[] WithText(byte[] bytes, string text);

    /// <summary>Where the vendor's own program shows a place in the text.</summary>
    string DescribePlace(SourceLocation location);
}
