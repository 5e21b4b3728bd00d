using System.CommandLine;
using System.Text.Json.Nodes;
using LogicTools.Cli.Reports;
using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Cli.Commands;

internal sealed class InitCommand : Command
{
    public InitCommand(Terminal terminal)
        : base("init", $"Write {ProjectSettings.FileName}, and have git show ProModel's models as text.")
    {
        var folder = new Argument<string>("FOLDER") { Description = "The workspace.", DefaultValueFactory = _ => "." };
        var elsewhere = new Option<string[]>("--library")
        {
            Description = "Also look here, as in QUEST's own folder. Repeatable.",
            HelpName = "FOLDER",
        };
        var gitOnly = new Option<bool>("--git") { Description = "Only set up git, as each new clone needs." };
        Add(folder);
        Add(gitOnly);
        Add(elsewhere);
        SetAction(parsed =>
            Execute(
                terminal.FullPath(parsed.GetRequiredValue(folder)),
                [.. (parsed.GetValue(elsewhere) ?? []).Select(terminal.FullPath)],
                parsed.GetValue(gitOnly),
                terminal
            )
        );
    }

    private static void Execute(string root, string[] elsewhere, bool gitOnly, Terminal terminal)
    {
        var path = Path.Join(root, ProjectSettings.FileName);
        if (elsewhere.Prepend(root).FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing)
        {
            throw new UsageException($"there is no folder {terminal.Show(missing)}");
        }

        if (gitOnly)
        {
            if (!GitSetup.IsInRepository(root))
            {
                throw new UsageException($"{root} is not in a git repository, or git is not installed");
            }

            SetUpGit(root, terminal);
            return;
        }

        if (Path.Exists(path))
        {
            throw new UsageException(
                $"{terminal.Show(path)} exists already; edit it, or delete it first. To set up git, add --git"
            );
        }

        var snapshot = App.NewSnapshot();
        var scan = FolderScan.Whole(snapshot, [root, .. elsewhere]);
        static bool IsInclude(string folder) =>
            Path.GetFileName(folder).Equals("Include", StringComparison.OrdinalIgnoreCase);
        var libraries = scan
            .Folders.Where(folder =>
                snapshot.Languages.All.Any(language => language.IsLibrary(snapshot.List(folder)))
                || snapshot.List(folder).Folders.Any(IsInclude)
            )
            .ToList();
        var binaryModels = scan
            .Files.Where(file => snapshot.Languages.BinaryFormatFor(file) is not null && !snapshot.IsForeign(file))
            .ToList();
        var models = scan
            .Files.Where(file => file.EndsWith(".promodel", StringComparison.OrdinalIgnoreCase))
            .Concat(binaryModels)
            .ToList();
        string Relative(string full) => Path.GetRelativePath(root, full).Replace('\\', '/');
        JsonArray List(IEnumerable<string> paths) => [.. paths.Select(each => (JsonNode)Relative(each))];
        var settings = new JsonObject
        {
            ["libraries"] = List(
                libraries.Where(library =>
                    !libraries.Exists(other => other != library && Paths.IsUnder(library, other))
                )
            ),
            ["includePaths"] = List(scan.Folders.Where(IsInclude)),
            ["declarations"] = List(
                scan.Files.Where(file => file.EndsWith(".d.scl", StringComparison.OrdinalIgnoreCase))
            ),
        };
        if (models is [var only])
        {
            settings["model"] = Relative(only);
        }

        AtomicFile.Write(path, FileEncoding.Utf8.Encode(JsonReport.Text(settings) + "\n"));
        var count = settings["libraries"]!.AsArray().Count;
        var found = count == 1 ? "1 library" : $"{count} libraries";
        terminal.Error.WriteLine($"Wrote {Wording.Printable(terminal.Show(path))}, with {found}.");

        // Git's setup is for ProModel's binary models, so a workspace with only QUEST's files does not need it.
        var mayHoldModels = binaryModels.Count > 0 || libraries.Count == 0;
        if (mayHoldModels && GitSetup.IsInRepository(root))
        {
            SetUpGit(root, terminal);
        }
        else if (binaryModels.Count > 0)
        {
            terminal.Error.WriteLine(
                "Once this folder is in git, 'logictools init --git' shows changes to its models as text."
            );
        }
    }

    private static void SetUpGit(string root, Terminal terminal)
    {
        GitSetup.Apply(root);
        terminal.Error.WriteLine("'git diff' now shows .mod files as text. Commit .gitattributes.");
    }
}
