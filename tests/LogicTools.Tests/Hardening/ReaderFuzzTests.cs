using System.Text;
using LogicTools.Cli;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Reports.Html;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Tests.Hardening;

public class ReaderFuzzTests
{
    public static TheoryData<string> Sources =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories)
                .Where(path => App.Languages.MayClaim(path) && !path.Contains("DATA"))
                .Select(path => Path.GetRelativePath(Repository.PathOf("examples"), path)),
        ];

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_damaged_source_is_checked_edited_and_run_with_no_fault_of_ours(string name)
    {
        using var folder = TempFolder.CopyOf("examples");
        var clean = new WorkspaceSnapshot(App.Languages, PhysicalFileSystem.Instance);
        var donors = Sources
            .Where<string>(other => Path.GetExtension(other) == Path.GetExtension(name))
            .Select(folder.Read)
            .ToList();
        donors.Add(
            name.EndsWith("promodel", StringComparison.Ordinal)
                ? string.Concat(Directory.GetFiles(Repository.PathOf("docs/rules")).Select(File.ReadAllText))
                : donors[0]
        );
        foreach (var seed in Mutator.Seeds(15))
        {
            var mutator = new Mutator(seed);
            var file = new SourceFile(folder[name], mutator.Mutate(folder.Read(name), mutator.Pick(donors)));
            var fault = Xunit.Record.Exception(() =>
                Use(clean.WithDocument(file), file, mutator.Below(file.Text.Length + 1))
            );
            Assert.True(
                fault is null,
                fault is null ? null : $"seed {seed}, {TextEdit.Between(folder.Read(name), file.Text).NewText}: {fault}"
            );
        }
    }

    [Theory]
    [InlineData("logictools.json", "check .")]
    [InlineData("known.json", "check . --baseline known.json")]
    [InlineData("shard.csv", "merge shard.csv --results whole.csv")]
    [InlineData("shard.xlsx", "merge shard.xlsx --results whole.csv")]
    [InlineData("cells.csv", "run m.promodel")]
    [InlineData("arrivals.csv", "run m.promodel")]
    [InlineData("numbers.txt", "run m.promodel")]
    public void Any_other_damaged_file_gets_a_message_of_its_own(string name, string command)
    {
        using var folder = new TempFolder(
            Sketch.Model(
                """
                array Cells: real[2, 2] {; import: "cells.csv";}
                file Coming: arrival = "arrivals.csv"
                file Numbers: read = "numbers.txt"
                model {; run_length: 20;}
                location P
                > A at P / Read Numbers, x; n = 1.5
                """
            ),
            "m.promodel"
        );
        folder.Write(
            "logictools.json",
            """{ "libraries": ["."], "rules": { "unused-variable": "off" }, "exclude": ["old"] }"""
        );
        folder.Write("cells.csv", "1,2\n3,4.5\n");
        folder.Write("arrivals.csv", "entity,location,quantity,first,number,frequency,k\nA,P,1,0,2,5,7\n");
        folder.Write("numbers.txt", "1 2.5 # three\n4\n");
        folder.Run("check", ".", "--baseline", "known.json", "--update-baseline").Success();
        Array.ForEach(
            ["shard.csv", "shard.xlsx"],
            shard => folder.Run("run", "m.promodel", "--shard", "1/1", "--results", shard).Success()
        );

        var bytes = File.ReadAllBytes(folder[name]);
        var text = folder.Read(name);
        foreach (var seed in Mutator.Seeds(30))
        {
            var mutator = new Mutator(seed);
            folder.Write(
                name,
                name.EndsWith("xlsx", StringComparison.Ordinal) || seed % 4 == 0
                    ? mutator.Mutate(bytes)
                    : Encoding.UTF8.GetBytes(mutator.Mutate(text, text))
            );
            var error = folder.Run(command.Split(' ')).Error;
            Assert.False(error.Contains("internal error"), $"seed {seed}: {error}");
        }
    }

    private static void Use(WorkspaceSnapshot snapshot, SourceFile file, int offset)
    {
        if (snapshot.Analyze(file) is not { } document)
        {
            return;
        }

        Assert.All(
            snapshot.Check(file),
            finding => Assert.InRange(finding.Location.Span.End, finding.Location.Span.Start, file.Text.Length)
        );
        _ = (
            snapshot.FixSafely(file),
            document.Complete(offset),
            document.HelpWithCall(offset),
            document.OccurrenceAt(offset)?.Symbol.Documentation,
            document.Outline(),
            document.Hints.Count(),
            document.Links.Count()
        );
        _ = (
            TextEdit.Apply(file.Text, Formatter.Format(document, file, new())),
            Regions.Folds(document, file).Count(),
            new SimulationPage(document.Diagram).Body()
        );
        try
        {
            using var patience = new CancellationTokenSource();
            var launch = Launch.Of(snapshot, file.Path, new() { RunLength = "3 hr" });
            var machine = new Machine(null, patience.Token);
            var pulses = 0;
            machine.Pulse += () =>
            {
                if (++pulses > 20)
                {
                    patience.Cancel();
                }
            };
            using var run = launch.Prepare(
                launch.Options,
                new(machine, launch.NewHost(new Nobody(), patience.Token), new(_ => { }), false)
            );
            run.Execute();
            _ = (run.Results, run.Diagram, (launch.Engine as IModelEditor)?.Open(file)?.Text);
        }
        catch (Exception error)
            when (error is LaunchException or LogicException or OperationCanceledException or AutomationException)
        {
            // These are what damaged logic should get.
        }
    }

    private sealed class Nobody : IUser
    {
        public void Print(string text) { }

        public void Report(string text) { }

        public string? Ask(Prompt prompt, CancellationToken cancellation) => "1";
    }
}
