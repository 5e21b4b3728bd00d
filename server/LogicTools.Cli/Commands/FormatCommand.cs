using System.CommandLine;
using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Commands;

internal sealed class FormatCommand : Command
{
    public FormatCommand(Terminal terminal)
        : base("format", "Indent files in place.")
    {
        var paths = Selection.PathsArgument();
        var check = new Option<bool>("--check") { Description = "Only list the files that would change." };
        var noExclude = Selection.NoExcludeOption();
        var encoding = new EncodingOption();
        Add(paths);
        Add(check);
        Add(noExclude);
        Add(encoding);
        SetAction(parsed =>
        {
            var named = parsed.GetRequiredValue(paths);
            var selection = Selection.Of(named, terminal, encoding.Read(parsed), parsed.GetValue(noExclude));
            return Execute(selection, parsed.GetValue(check), terminal);
        });
    }

    private static int Execute(Selection selection, bool onlyChecks, Terminal terminal)
    {
        var snapshot = selection.Snapshot;
        var changed = 0;
        var refused = selection.Unreadable.Count;
        selection
            .Unreadable.ToList()
            .ForEach(path => terminal.Complain($"cannot read {terminal.Show(path)}: {snapshot.ReadProblem(path)}"));
        foreach (
            var file in selection.Files.Where(file =>
                selection.MayChange(file) && snapshot.Analyze(file)!.Layout is not null
            )
        )
        {
            var document = snapshot.Analyze(file)!;
            var shown = terminal.Show(file.Path);
            if (Formatter.Obstacle(document) is { } obstacle)
            {
                terminal.Error.WriteLine(obstacle.Describe(shown));
                terminal.Complain($"{shown} is left as it is, because of that");
                refused++;
            }
            else if (Formatter.Format(document, file, snapshot.ProjectOf(file).Settings.Format) is [_, ..] edits)
            {
                if (onlyChecks)
                {
                    terminal.Output.WriteLine($"Would format {Wording.Printable(shown)}");
                }

                var isDone = onlyChecks || terminal.TryRewrite(file, TextEdit.Apply(file.Text, edits), "format");
                changed += isDone ? 1 : 0;
                refused += isDone ? 0 : 1;
            }
        }

        terminal.Error.WriteLine(
            $"{(onlyChecks ? "Would format" : "Formatted")} {changed:N0} of "
                + $"{Wording.Count(selection.Files.Count, "file")}."
        );
        return refused > 0 || (onlyChecks && changed > 0) ? ExitCodes.Failure : ExitCodes.Success;
    }
}
