using LogicTools.Core.Files;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>A <c>.pkg</c> file: a directory, and then a model and its other files, uncompressed.</summary>
internal sealed class Package
{
    private const string Directory = "the package's directory";
    private const int CountOffset = 12;
    private const int NameSize = 256;

    private readonly List<(string Name, ReadOnlyMemory<byte> Bytes)> files = [];

    /// <exception cref="DerailedException">It is damaged.</exception>
    public Package(ReadOnlyMemory<byte> package)
    {
        var bytes = new ByteReader(package) { Table = Directory };
        bytes.Skip(CountOffset);
        List<(string Name, int Size)> entries = [];
        for (var count = bytes.Integer(); count > 0; count--)
        {
            var name = ByteReader.CodePage.GetString(bytes.Take(NameSize)).Split('\0')[0];
            entries.Add((Paths.Split(name).LastOrDefault() ?? "", bytes.Integer()));
            bytes.Skip(20); // Its attributes and times.
        }

        bytes.Table = "the package's files";
        foreach (var (name, size) in entries)
        {
            var start = bytes.Offset;
            bytes.Skip(size);
            files.Add((name, package.Slice(start, size)));
        }
    }

    public static bool StartsWithMark(ReadOnlySpan<byte> bytes) => bytes is [0xCF, 0xAB, 0xCD, 0xAB, ..];

    /// <exception cref="DerailedException">There is not just one.</exception>
    public ReadOnlyMemory<byte> FindModel()
    {
        var models = files.FindAll(file => file.Name.EndsWith(".mod", StringComparison.OrdinalIgnoreCase));
        if (models.Count != 1)
        {
            throw new DerailedException(Directory, CountOffset, $"{models.Count} models are listed, and not one");
        }

        return models[0].Bytes;
    }

    /// <summary>The file of that name, in any letter case; null when it has none.</summary>
    public byte[]? Find(string name) =>
        files
            .Where(file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(file => file.Bytes.ToArray())
            .FirstOrDefault();
}
