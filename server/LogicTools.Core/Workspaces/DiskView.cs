using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>
/// The disk as it was when first asked: each file and folder is read once, and the answer never changes.
/// </summary>
/// <param name="chosen">An encoding that overrides those in the settings.</param>
internal sealed class DiskView(
    IFileSystem fileSystem,
    Func<string, IBinaryFormat?> binaryFormatFor,
    FileEncoding? chosen,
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
    private DeclaredEncodings? encodings;

    public FileEncoding? ChosenEncoding => chosen;

    private DeclaredEncodings Encodings =>
        LazyInitializer.EnsureInitialized(ref encodings, () => new(path => Read(path).File, List));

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

        var refreshed = new DiskView(fileSystem, binaryFormatFor, chosen, known, byStamps);
        foreach (var path in known.Keys.Where(DeclaredEncodings.IsSettingsFile))
        {
            refreshed.Encodings.Notice(path);
        }

        return refreshed;
    }

    private Entry Load(string path)
    {
        if (fileSystem.Stamp(path) is not { } stamp)
        {
            return new(default, null, null);
        }

        if (DeclaredEncodings.IsSettingsFile(path))
        {
            Encodings.Notice(path);
        }

        if (!earlier.TryGetValue(path, out var known) || known.Stamp != stamp || known.File is null)
        {
            return Load(path, stamp);
        }

        // A change of the settings can change what the same bytes mean.
        var isSame = trustsStamps && (known.IsAscii || known.DeclaredEncoding == DeclaredFor(path)?.Name);
        var now = isSame ? known : Load(path, stamp);
        return now.File?.Text == known.File.Text ? now with { File = known.File } : now;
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
            var isAscii = System.Text.Ascii.IsValid(bytes);
            var declared = isAscii ? null : DeclaredFor(path);
            var encoding = FileEncoding.Detect(bytes, declared);
            return new(stamp, new(path, encoding.Decode(bytes), encoding), null)
            {
                IsForeign = isForeign,
                IsAscii = isAscii,
                DeclaredEncoding = declared?.Name,
            };
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            return new(stamp, null, isForeign ? format!.WhyNotRecognized : error.Message) { IsForeign = isForeign };
        }
    }

    private FileEncoding? DeclaredFor(string path) =>
        path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? null : chosen ?? Encodings.For(path);

    /// <summary>A missing file has neither text nor a problem.</summary>
    public sealed record Entry(FileStamp Stamp, SourceFile? File, string? Problem)
    {
        public bool IsForeign { get; init; }

        /// <summary>It reads the same in every encoding.</summary>
        public bool IsAscii { get; init; }

        public string? DeclaredEncoding { get; init; }
    }
}
