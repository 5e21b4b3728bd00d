using LogicTools.Core.Text;
using LogicTools.ProModel.Formats.Text;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>ProModel's own files, as the rest of the program sees them: models, their backups, and packages.</summary>
internal sealed class ModFormat : IBinaryFormat
{
    private const string ListingAdvice =
        "To check it all the same, choose File > View Text in ProModel, or Print Text > To File, "
        + "and save that listing as a .txt file";

    public static ModFormat Instance { get; } = new();

    public string WhyNotRecognized =>
        "its header, at offset 0, has no stamp of ProModel's. "
        + $"If it is a model, it is damaged or of an unknown version. {ListingAdvice}";

    public bool MayBe(string path) => Path.GetExtension(path).ToUpperInvariant() is ".MOD" or ".BAK" or ".PKG";

    public bool Recognizes(ReadOnlySpan<byte> bytes) =>
        ModVersion.StartsWithStamp(bytes) || Package.StartsWithMark(bytes);

    public string ToText(byte[] bytes) => Read(bytes).ToText();

    public byte[] WithText(byte[] bytes, string text)
    {
        var model = Read(bytes);
        if (Package.StartsWithMark(bytes))
        {
            model.WhyReadOnly = "it is a package; install it in ProModel, and edit the .mod file";
        }

        return new ModSplicer(bytes, model).Save(text);
    }

    public string DescribePlace(SourceLocation location) =>
        ModelPlaces.Describe(location.File.Derive(ModelReader.Read).Root, location);

    private static StoredModel Read(byte[] bytes)
    {
        try
        {
            return ModReader.Read(Package.StartsWithMark(bytes) ? new Package(bytes).FindModel() : bytes);
        }
        catch (DerailedException error)
        {
            throw new InvalidDataException($"{Wording.Printable(error.Message)}. {ListingAdvice}");
        }
    }
}
