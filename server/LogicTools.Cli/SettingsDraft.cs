using System.Text.Json.Nodes;
using LogicTools.Cli.Reports;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Cli;

/// <summary>A workspace's first settings, from what is in it and in the folders that the user has named.</summary>
internal sealed class SettingsDraft
{
    private const string ConstantsFile = "quest_constants.d.scl";

    private readonly string root;
    private readonly string[] elsewhere;
    private readonly FileEncoding? encoding;
    private readonly WorkspaceSnapshot snapshot;
    private readonly FolderScan scan;

    public SettingsDraft(string root, string[] elsewhere, FileEncoding? encoding)
    {
        this.root = root;
        this.elsewhere = elsewhere;
        this.encoding = encoding;
        snapshot = App.NewSnapshot(encoding).WithFolders([root, .. elsewhere]);
        scan = FolderScan.Whole(snapshot, [root, .. elsewhere]);
        var libraries = scan.Folders.Where(IsLibrary).ToList();
        Libraries = libraries.FindAll(each => !libraries.Exists(other => other != each && Paths.IsUnder(each, other)));
        BinaryModels =
        [
            .. scan.Files.Where(file => App.Languages.BinaryFormatFor(file) is not null && !snapshot.IsForeign(file)),
        ];
    }

    public IReadOnlyList<string> Libraries { get; }

    public IReadOnlyList<string> BinaryModels { get; }

    /// <summary>Writes the settings, and any constants of an installation, and says what it has done.</summary>
    public void Write(Terminal terminal)
    {
        var installed = InstalledFiles();
        var learned = App.Languages.All.OfType<IInstallationReader>().Single().Learn(snapshot, installed);
        var declarations = scan.Files.Where(file => HasExtension(file, ".d.scl")).ToList();
        if (learned.Constants.Count > 0)
        {
            declarations.Add(WriteConstants(learned.Constants, terminal));
        }

        var path = Path.Join(root, ProjectSettings.FileName);
        AtomicFile.Write(path, FileEncoding.Utf8.Encode(JsonReport.Text(Settings(declarations, learned)) + "\n"));
        var found = Libraries.Count == 1 ? "1 library" : $"{Libraries.Count} libraries";
        terminal.Error.WriteLine($"Wrote {Wording.Printable(terminal.Show(path))}, with {found}.");
        if (installed.Count > 0)
        {
            var style = learned.ExternStyle is null ? "; the form of Extern entries is still a guess" : "";
            terminal.Error.WriteLine(
                $"Learned {Wording.Count(learned.OutsideNames.Count, "name")} and "
                    + $"{Wording.Count(learned.Constants.Count, "constant")} from "
                    + $"{Wording.Count(installed.Count, "file")}{style}."
            );
        }
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsInclude(string folder) =>
        Path.GetFileName(folder).Equals("Include", StringComparison.OrdinalIgnoreCase);

    private bool IsLibrary(string folder) =>
        App.Languages.All.Any(language => language.IsLibrary(snapshot.List(folder)))
        || snapshot.List(folder).Folders.Any(IsInclude);

    /// <summary>What is under the named folders, and in a library of the vendor's within the workspace.</summary>
    private List<SourceFile> InstalledFiles()
    {
        var reader = App.Languages.All.OfType<IInstallationReader>().Single();
        var inside = scan
            .Folders.Where(folder => reader.IsInstallation(snapshot.List(folder)))
            .Concat(elsewhere)
            .Where(folder => Paths.IsUnder(folder, root))
            .ToList();
        bool IsInstalled(string path) => !Paths.IsUnder(path, root) || inside.Exists(each => Paths.IsUnder(path, each));
        return
        [
            .. scan
                .Files.Where(path => IsInstalled(path) && App.Languages.BinaryFormatFor(path) is null)
                .Select(snapshot.GetFile)
                .OfType<SourceFile>()
                .Where(file => snapshot.LanguageOf(file) is not null),
        ];
    }

    // They are copied, so that a CI machine with no QUEST knows them too.
    private string WriteConstants(IEnumerable<string> constants, Terminal terminal)
    {
        const string Head = "-- The constants of a QUEST installation, as 'logictools init' found them.";
        var path = Path.Join(root, ConstantsFile);
        if (Path.Exists(path) && snapshot.GetFile(path)?.Text.StartsWith(Head, StringComparison.Ordinal) != true)
        {
            throw new UsageException($"{terminal.Show(path)} exists already; rename it first");
        }

        var entries = string.Concat(constants.Select(entry => $"   {entry}\n"));
        AtomicFile.Write(path, (encoding ?? FileEncoding.Utf8).Encode($"{Head}\nConst\n{entries}"));
        return path;
    }

    private JsonObject Settings(IEnumerable<string> declarations, Vocabulary learned)
    {
        var settings = new JsonObject
        {
            ["libraries"] = List(Libraries.Select(Relative)),
            ["includePaths"] = List(scan.Folders.Where(IsInclude).Select(Relative)),
            ["declarations"] = List(declarations.Select(Relative).Distinct()),
        };
        if (scan.Files.Where(file => HasExtension(file, ".promodel")).Concat(BinaryModels).ToList() is [var only])
        {
            settings["model"] = Relative(only);
        }

        if (encoding is not null)
        {
            settings["encoding"] = encoding.Name.ToLowerInvariant();
        }

        if (learned.ExternStyle is { } style)
        {
            settings["externStyle"] = Wording.Spaced(style).Replace(' ', '-');
        }

        if (learned.OutsideNames.Count > 0)
        {
            settings["outsideNames"] = List(learned.OutsideNames);
        }

        return settings;
    }

    private static JsonArray List(IEnumerable<string> texts) => [.. texts.Select(each => (JsonNode)each)];

    private string Relative(string full) => Path.GetRelativePath(root, full).Replace('\\', '/');
}
