using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>
/// The disk as it was when first asked: each file and folder is read once, and the answer never changes.
/// </summary>
internal sealed class DiskView(
    IFileSystem fileSystem,
    Func<string, IBinaryFormat?> binaryFormatFor,
    IReadOnlyDictionary<string, DiskView.Entry> earlier,
    bool trustsStamps = true
)
{
    public const int LargestFile = 32 * 1024 * 1024;

    // A binary model may be larger than a text file, since most of it is pictures, which are not analysed.
    private const int LargestBinaryFile = 256 * 1024 * 1024;

    private readonly Memo<string> files = new(Paths.Comparer);
    private readonly Memo<string> folders = new(Paths.Comparer);
    private readonly ConcurrentDictionary<string, string> realPaths = new(Paths.Comparer);

    public Entry Read(string path) => files.Get(path, () => Load(path));

    public FolderListing List(string folder) => folders.Get(folder, () => fileSystem.List(folder));

    public string RealPath(string path) => realPaths.GetOrAdd(path, fileSystem.RealPath);

    /// <summary>Reads the file again, and says whether its text is still the one that this view gives.</summary>
    public bool IsCurrent(string path)
    {
        var now = fileSystem.Stamp(path) is { } stamp ? Load(path, stamp).File : null;
        return now?.Text == Read(path).File?.Text;
    }

    /// <summary>A view that looks again, and keeps the files, with their trees, that have not changed.</summary>
    /// <param name="byStamps">
    /// Whether a file with the same length and time counts as unchanged without being read.
    /// </param>
    public DiskView Refreshed(bool byStamps)
    {
        var known = new Dictionary<string, Entry>(earlier, Paths.Comparer);
        foreach (var (path, entry) in files.Known)
        {
            known[path] = (Entry)entry!;
        }

        return new(fileSystem, binaryFormatFor, known, byStamps);
    }

    private Entry Load(string path)
    {
        if (fileSystem.Stamp(path) is not { } stamp)
        {
            return new(default, null, null);
        }

        if (!earlier.TryGetValue(path, out var known) || known.Stamp != stamp || known.File is null)
        {
            return Load(path, stamp);
        }

        var now = trustsStamps ? known : Load(path, stamp);
        return now.File?.Text == known.File.Text ? known : now;
    }

    private Entry Load(string path, FileStamp stamp)
    {
        var format = binaryFormatFor(path);
        var largest = format is null ? LargestFile : LargestBinaryFile;
        if (stamp.Length > largest)
        {
            return new(stamp, null, $"it is larger than {largest / 1024 / 1024} MB");
        }

        var isForeign = false;
        try
        {
            var bytes = fileSystem.Read(path);
            if (format?.Recognizes(bytes) == true)
            {
                return new(stamp, new(path, format.ToText(bytes)) { BinaryFormat = format }, null);
            }

            isForeign = format is not null;
            var encoding = FileEncoding.Detect(bytes);
            return new(stamp, new(path, encoding.Decode(bytes), encoding), null) { IsForeign = isForeign };
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return new(stamp, null, isForeign ? format!.WhyNotRecognized : error.Message) { IsForeign = isForeign };
        }
    }

    /// <summary>A missing file has neither text nor a problem.</summary>
    public sealed record Entry(FileStamp Stamp, SourceFile? File, string? Problem)
    {
        public bool IsForeign { get; init; }
    }
}
