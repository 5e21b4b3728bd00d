using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Editing;
using LogicTools.Tests.Hardening;

namespace LogicTools.Tests.Editing;

public class ModelRecheckTests
{
    private const string Source = """
        entity Part
        location Mill
        location Dock
        resource Fitter
        attribute Weight: real
        variable Made: integer
        variable Gate: integer
        macro Rest = Wait Weigth
        model {
          initialization {
            Made = 0
            Count(1)
            Activate Watch()
          }
        }
        arrival Part at Mill
        arrival Part at Dock {
          disabled: yes
          logic {
            Inc Lost
          }
        }
        process Part at Mill {
          operation {
            Int Spare
            Get Fitter // for the whole visit
            If Weight > 1 Then
            {
              Made = Weight / 2
            }
            Wait Until Gate > 0
            Rest
          }
          routing {
            Part to Dock {
              Move For 1
            }
          }
        }
        process Part at Dock {
          operation {
            Display "done"
            Inc Totl
            N(5, 1) min
            Free Fitter
          }
          routing {
            Part to Exit
          }
        }
        subroutine Count(step: integer) {
          Inc Made, step
          Inc Gate
        }
        subroutine Watch() {
          Wait 60
        }
        location Queue

        """;

    private const string Donor = $"""
        {Source}
          Return
          Again: Goto Again
          Order 1 Part To Dock
          Group 2
          Int Made
          Display "open
          logic: 1
        """;

    [Theory]
    [InlineData("Free Fitter", "Wait 1", "resource-not-freed")]
    [InlineData("Inc Gate", "Wait 1", "invalid-context never-wakes")]
    [InlineData("Wait 60", "Wait Location()", "invalid-context")]
    [InlineData("Move For 1", "Order 1 Crate To Dock", "undeclared-name")]
    public void An_edit_of_one_logic_brings_findings_elsewhere(string old, string replacement, string codes)
    {
        var editor = new Editor(Source);
        var before = editor.Findings.Select(finding => finding.Rule.Code).ToList();

        editor.Type(Source.Replace(old, replacement));

        Assert.True(editor.HasReused);
        var after = editor.Findings.Select(finding => finding.Rule.Code).ToList();
        before.ForEach(code => after.Remove(code));
        Assert.Equal(codes.Split(' '), after);
    }

    [Theory]
    [InlineData("Inc Gate", "Inc Gate\n  Inc Gate", true)]
    [InlineData("Inc Gate", "Inc Gate {", false)]
    [InlineData("Inc Gate", "Inc Gate /*", false)]
    [InlineData("Inc Gate", "Display \"open", false)]
    [InlineData("variable Gate", "variable Gates", false)]
    public void Only_an_edit_that_stays_inside_its_logic_reuses_the_rest(string old, string replacement, bool reuses)
    {
        var editor = new Editor(Source);

        editor.Type(Source.Replace(old, replacement));

        Assert.Equal(reuses, editor.HasReused);
        editor.AssertSameAsFresh();
    }

    [Fact]
    public void Suggestions_end_at_the_same_finding_as_in_a_fresh_check()
    {
        var misspelt = Enumerable.Range(0, 195).Select(number => $"\n    Made = Weight{number}");
        var crowded = Source.Replace("Int Spare", string.Concat(misspelt));
        var editor = new Editor(crowded);
        foreach (var count in (int[])[1, 2, 3, 4, 5, 6, 9, 0])
        {
            var added = Enumerable.Range(0, count).Select(number => $" Made = Gate{number}");
            editor.Type(crowded.Replace("Made = 0", $"Made = 0{string.Concat(added)}"));

            Assert.True(editor.HasReused);
            editor.AssertSameAsFresh();
        }
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void After_any_edits_the_findings_and_completions_are_those_of_a_fresh_analysis(string lineEnd)
    {
        var original = Source.ReplaceLineEndings("\n").Split('\n');
        var lines = original.ToArray();
        var editor = new Editor(string.Join(lineEnd, lines));
        var reuses = 0;
        foreach (var mutator in Mutator.Seeds(120).Select(seed => new Mutator(seed + lineEnd.Length * 1_000_000)))
        {
            // Each mistake is taken back, or else soon no version would be well formed.
            var index = mutator.Below(lines.Length);
            var mutated = mutator.Mutate(lines[index], Donor).ReplaceLineEndings(lineEnd);
            var settled = mutator.Below(2) == 0 ? original[index] : $"{original[index]}  ";
            foreach (var line in (string[])[mutated, settled])
            {
                lines[index] = line;
                editor.Type(string.Join(lineEnd, lines));
                editor.AssertSameAsFresh();
                editor.AssertSameCompletions(lines.Take(index + 1).Sum(each => each.Length + lineEnd.Length));
                reuses += editor.HasReused ? 1 : 0;
            }
        }

        Assert.InRange(reuses, 40, int.MaxValue);
    }

    private sealed class Editor
    {
        private WorkspaceSnapshot snapshot = new Fixture("").Snapshot;
        private SourceFile file = null!;

        public Editor(string text) => Type(text);

        public IReadOnlyList<Diagnostic> Findings { get; private set; } = [];

        public bool HasReused => snapshot.Analyze(file) is ProModelDocument { Draft: not null };

        public void Type(string text)
        {
            file = new(Fixture.PathOf("main.promodel"), text);
            snapshot = snapshot.WithDocument(file);
            Findings = snapshot.Check(file);
        }

        public void AssertSameAsFresh() =>
            Assert.Equal(snapshot.WithFolders([]).Check(file).Select(Describe), Findings.Select(Describe));

        public void AssertSameCompletions(int afterLine)
        {
            var offset = file.LineSpan(file.PositionOf(afterLine - 1).Line).End;
            IEnumerable<string> In(WorkspaceSnapshot version) =>
                version.Analyze(file)!.Complete(offset).Select(Describe);
            Assert.Equal(In(snapshot.WithFolders([])), In(snapshot));
        }

        private static string Describe(Completion item) =>
            $"{item.Label} {item.Replaces} {item.Snippet} {item.Symbol?.Signature} {item.Symbol?.Documentation}";

        private static string Describe(Diagnostic finding)
        {
            var edits = finding.OtherFixes.Prepend(finding.Fix).SelectMany(fix => fix?.Edits ?? []);
            return $"{finding.Location.Span} {finding.Describe("")} {string.Join(' ', edits)}";
        }
    }
}
