using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Model;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;
using static LogicTools.Quest.Bcl.Execution.CommandCall;

namespace LogicTools.Quest.Bcl.Execution;

/// <summary>The commands that compile SCL, and that read and save models.</summary>
internal sealed class BclFiles(QuestSession session)
{
    private readonly Dictionary<FileScope, string> writtenNames = [];

    public static string? RefuseVendorModel(string path) =>
        path.EndsWith(".mdl", StringComparison.OrdinalIgnoreCase)
            ? $"{Wording.Quote(Paths.Split(path)[^1])} is in QUEST's own .mdl format, which is not published; "
                + "LogicTools keeps a model as a .bcl script"
            : null;

    public void AddTo(Dictionary<string, CommandAction> actions)
    {
        actions.Add("compile", Silent(Compile));
        actions.Add(
            "read",
            Silent(call =>
            {
                var script = Load(call, ScriptFor(call));
                session.ClearModel();
                call.Fiber.Push(session.Bcl.Script(script, call.StopsRun), []);
            })
        );
        actions.Add(
            "save",
            Silent(call =>
            {
                var text = ModelWriter.Write(
                    session.Model,
                    session.Compiled.Units.Select(unit => writtenNames.GetValueOrDefault(unit, unit.Root.Name))
                );
                using var file = session.Host.OpenOutput(ModelPath(call), append: false);
                file.Write(text);
            })
        );
    }

    private static string ModelPath(CommandCall call)
    {
        if (RefuseVendorModel(call.Text("file")) is { } refusal)
        {
            throw new LogicException(refusal);
        }

        return call.Text("file");
    }

    // A client names the .mdl file that QUEST has. A script of the same name beside it stands in for that.
    private string ScriptFor(CommandCall call)
    {
        var written = call.Text("file");
        if (RefuseVendorModel(written) is not { } refusal)
        {
            return written;
        }

        var script = written[..^".mdl".Length] + ".bcl";
        var name = Wording.Quote(Paths.Split(script)[^1]);
        if (Find(call, script) is null)
        {
            throw new LogicException($"{refusal}, and reads {name} in its place if that is beside it");
        }

        call.Warn(session.Host, $"LogicTools cannot read .mdl files, so it reads {name} instead");
        return script;
    }

    private string? Find(CommandCall call, string written) =>
        session.Host.Find(written)
        ?? session.Project.FindLogicFile(call.Location?.File ?? session.Program, written)?.Path;

    private void Compile(CommandCall call)
    {
        var model = SclModel.Of(session.Project.Snapshot, Load(call, call.Text("file")));
        // Outside USERDEF, a file that it calls is judged when that one is compiled.
        var reached = Linker.ModelsReachedFrom(model, follows: callee => SclFiles.IsInUserDef(callee.Unit.Root.Path));
        if (LaunchException.Errors(reached.SelectMany(each => each.Findings())) is [var first, ..] errors)
        {
            throw new LogicException(
                $"{model.Unit.Root.Name} has {Wording.Count(errors.Count, "error")}: "
                    + $"{first.Describe(first.Location.File.Name)}"
            );
        }

        foreach (var finding in model.Files.SelectMany(Linter.CheckEncoding))
        {
            session.Host.Warn(finding.Describe(finding.Location.File.Name));
        }

        session.Compiled.Add(model.Unit);
        writtenNames[model.Unit] = call.Text("file");
    }

    // The run itself may have written the file, so its text comes from the host and not from the snapshot.
    private SourceFile Load(CommandCall call, string written)
    {
        var path = Find(call, written) ?? written;
        var text = session.Host.ReadFile(path);
        return session.Project.Snapshot.GetFile(path) is { } same && same.Text == text ? same : new(path, text);
    }
}
