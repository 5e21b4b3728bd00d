using System.Collections.Concurrent;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>
/// All that analysis may read: open documents over the files on disk. Files load on first use and then stay, so a
/// snapshot never gives two answers to one question.
/// </summary>
public sealed class WorkspaceSnapshot
{
    private readonly DiskView disk;

    /// <summary>Never changed. An editor has few documents open, so each change makes a copy.</summary>
    private readonly Dictionary<string, OpenDocument> documents;
    private readonly ConcurrentDictionary<object, Memo<Type>> derived = new();

    /// <param name="encoding">Overrides the encodings that the settings give.</param>
    public WorkspaceSnapshot(LanguageSet languages, IFileSystem fileSystem, FileEncoding? encoding = null)
        : this(
            languages,
            new DiskView(fileSystem, languages.BinaryFormatFor, encoding, new Dictionary<string, DiskView.Entry>()),
            [],
            new(Paths.Comparer)
        )
    { }

    private WorkspaceSnapshot(
        LanguageSet languages,
        DiskView disk,
        IReadOnlyList<string> folders,
        Dictionary<string, OpenDocument> documents
    )
    {
        Languages = languages;
        Folders = folders;
        this.disk = disk;
        this.documents = documents;
    }

    public LanguageSet Languages { get; }

    /// <summary>The folders open in the editor, or named on the command line.</summary>
    public IReadOnlyList<string> Folders { get; }

    public IEnumerable<SourceFile> OpenFiles => documents.Values.Select(document => document.File);

    internal FileEncoding? ChosenEncoding => disk.ChosenEncoding;

    private EditRun? Editing { get; init; }

    public WorkspaceSnapshot WithFolders(IReadOnlyList<string> folders) => new(Languages, disk, folders, documents);

    /// <param name="languageId">The language that the editor shows it in, which wins over the file's name.</param>
    public WorkspaceSnapshot WithDocument(SourceFile file, string? languageId = null) =>
        new(Languages, disk, Folders, new(documents, Paths.Comparer) { [file.Path] = new(file, languageId) })
        {
            Editing = Editing?.Path == file.Path ? Editing : new(file.Path, new()),
        };

    public WorkspaceSnapshot WithoutDocument(string path)
    {
        Dictionary<string, OpenDocument> others = new(documents, Paths.Comparer);
        others.Remove(path);
        return new(Languages, disk, Folders, others);
    }

    /// <param name="byStamps">False reads every file again, since a copy can keep a file's length and time.</param>
    public WorkspaceSnapshot WithDiskReread(bool byStamps = true) =>
        new(Languages, disk.Refreshed(byStamps), Folders, documents);

    /// <summary>Whether the file is open, or the disk still has the text that this snapshot has for it.</summary>
    public bool IsCurrent(string path) =>
        documents.ContainsKey(path) || !Path.IsPathFullyQualified(path) || disk.IsCurrent(path);

    /// <summary>Null when the file is missing or unreadable.</summary>
    public SourceFile? GetFile(string path) =>
        documents.TryGetValue(path, out var open) ? open.File
        : Path.IsPathFullyQualified(path) ? disk.Read(path).File
        : null;

    /// <summary>Why a file that exists cannot be read, or null.</summary>
    public string? ReadProblem(string path) => documents.ContainsKey(path) ? null : disk.Read(path).Problem;

    /// <summary>
    /// Whether a file has the name of a binary format of ours, but is another program's, as <c>go.mod</c> is.
    /// </summary>
    public bool IsForeign(string path) => Languages.BinaryFormatFor(path) is not null && disk.Read(path).IsForeign;

    public FolderListing List(string folder) => disk.List(folder);

    public string RealPath(string path) => Path.IsPathFullyQualified(path) ? disk.RealPath(path) : path;

    /// <summary>
    /// The language that the editor shows, or else the one that the file's name suggests. Either must also accept the
    /// file's text, since an editor goes by the name alone.
    /// </summary>
    public ILanguage? LanguageOf(SourceFile file) =>
        Languages
            .All.Where(language => language.Id == documents.GetValueOrDefault(file.Path)?.LanguageId)
            .Concat(Languages.All.Where(language => MayClaim(language, file)))
            .FirstOrDefault(language => language.Claims(file));

    public Project ProjectOf(SourceFile file) => ProjectIn(file.Folder ?? (Folders.Count > 0 ? Folders[0] : null));

    public Project ProjectIn(string? folder) => Derive(folder ?? "", () => ProjectLocator.Locate(this, folder));

    /// <summary>Computes something that depends on several files, once for this snapshot.</summary>
    public T Derive<T>(object key, Func<T> compute) => MemoFor(key).Get(typeof(T), compute);

    /// <summary>
    /// One object for all the snapshots that differ from this in nothing but the text of the file, to carry work from
    /// one edit to the next. Null unless the last change was to that file.
    /// </summary>
    public T? KeptWhileEditing<T>(SourceFile file)
        where T : class, new() => Editing?.Path == file.Path ? Editing.Kept.Get(typeof(T), () => new T()) : null;

    /// <summary>
    /// Lets go of all that has been worked out for a file, so that a check of many files keeps only the current ones in
    /// memory.
    /// </summary>
    public void Release(SourceFile file)
    {
        MemoFor(file).Release();
        file.Release();
    }

    private static bool MayClaim(ILanguage language, SourceFile file) =>
        file.BinaryFormat is null ? language.MayClaim(file.Path) : language.BinaryFormat == file.BinaryFormat;

    private Memo<Type> MemoFor(object key) => derived.GetOrAdd(key, static _ => new());

    private sealed record EditRun(string Path, Memo<Type> Kept);

    private sealed record OpenDocument(SourceFile File, string? LanguageId);
}
