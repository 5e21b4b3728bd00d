using System.CommandLine;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> folder = new("FOLDER")
    {
        Description = "The workspace.",
        DefaultValueFactory = _ => ".",
    };
    private readonly Option<string[]> libraries = new("--library")
    {
        Description = "A QUEST installation, or another library, to search and to learn names from. Repeatable.",
        HelpName = "FOLDER",
    };
    private readonly Option<bool> adopt = new("--adopt")
    {
        Description = "List all of the workspace's unknown names under outsideNames, also in settings that exist.",
    };
    private readonly Option<bool> gitOnly = new("--git") { Description = "Only set up git, as each new clone needs." };
    private readonly EncodingOption encoding = new();

    public InitCommand(Terminal terminal)
        : base("init", $"Write {ProjectSettings.FileName}, and have git show ProModel's models as text.")
    {
        this.terminal = terminal;
        Add(folder);
        Add(gitOnly);
        Add(libraries);
        Add(adopt);
        Add(encoding);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var root = terminal.FullPath(parsed.GetRequiredValue(folder));
        string[] elsewhere = [.. (parsed.GetValue(libraries) ?? []).Select(terminal.FullPath)];
        if (elsewhere.Prepend(root).FirstOrDefault(each => !Directory.Exists(each)) is { } missing)
        {
            throw new UsageException($"there is no folder {terminal.Show(missing)}");
        }

        if (parsed.GetValue(gitOnly))
        {
            if (!GitSetup.IsInRepository(root))
            {
                throw new UsageException($"{root} is not in a git repository, or git is not installed");
            }

            SetUpGit(root, terminal);
            return;
        }

        var path = Path.Join(root, ProjectSettings.FileName);
        if (!Path.Exists(path))
        {
            WriteFirstSettings(root, new(root, elsewhere, encoding.Read(parsed)));
        }
        else if (!parsed.GetValue(adopt) || elsewhere.Length > 0)
        {
            throw new UsageException(
                $"{terminal.Show(path)} exists already; edit it, or delete it first. To set up git, add --git"
            );
        }

        if (parsed.GetValue(adopt))
        {
            AdoptUnknownNames(root, encoding.Read(parsed));
        }
    }

    private void WriteFirstSettings(string root, SettingsDraft draft)
    {
        draft.Write(terminal);

        // Git's setup is for ProModel's binary models, so a workspace with only QUEST's files does not need it.
        var mayHoldModels = draft.BinaryModels.Count > 0 || draft.Libraries.Count == 0;
        if (mayHoldModels && GitSetup.IsInRepository(root))
        {
            SetUpGit(root, terminal);
        }
        else if (draft.BinaryModels.Count > 0)
        {
            terminal.Error.WriteLine(
                "Once this folder is in git, 'logictools init --git' shows changes to its models as text."
            );
        }
    }

    private void AdoptUnknownNames(string root, FileEncoding? chosen)
    {
        var project = App.NewSnapshot(chosen).ProjectIn(root);
        if (project.Settings.Problems is [var problem, ..])
        {
            throw new UsageException(problem.Describe(terminal.Show(problem.Location.File.Path)));
        }

        var adoption = Adoption.Of(project);
        if (adoption.Names.Count > 0)
        {
            var settings = project.Snapshot.GetFile(project.SettingsPath!)!;
            var edit = SettingsEditor.AddOutsideNames(settings, adoption.Names)!.Value;
            AtomicFile.Write(settings.Path, settings.Encoding.Encode(TextEdit.Apply(settings.Text, [edit])));
        }

        foreach (var finding in adoption.Doubtful)
        {
            terminal.Error.WriteLine(finding.Describe(terminal.Show(finding.Location.File.Path)));
        }

        var left = adoption.Doubtful.Count > 0 ? $" Left out {adoption.Doubtful.Count:N0} that may be misspelt." : "";
        terminal.Error.WriteLine($"Listed {Wording.Count(adoption.Names.Count, "name")} under outsideNames.{left}");
    }

    private static void SetUpGit(string root, Terminal terminal)
    {
        GitSetup.Apply(root);
        terminal.Error.WriteLine("'git diff' now shows .mod files as text. Commit .gitattributes.");
    }
}
