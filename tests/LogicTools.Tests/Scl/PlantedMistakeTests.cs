using System.Text.RegularExpressions;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Scl.Semantics;
using Xunit.Abstractions;

namespace LogicTools.Tests.Scl;

/// <summary>
/// Plants one typical mistake at a time in the examples, and counts those that draw a finding which the examples lack.
/// The places are spread evenly over all that there are, with no regard to whether a rule could see the mistake.
/// </summary>
public class PlantedMistakeTests(ITestOutputHelper output)
{
    private const int MostOfEachKind = 12;

    private static readonly Dictionary<string, Func<SclModel, IEnumerable<TextEdit>>> Kinds = new()
    {
        ["a misspelt variable"] = MisspeltVariables,
        ["a missing endif"] = model => Replace(model, @"\bendif\b", ""),
        ["swapped arguments"] = SwappedArguments,
        ["= for =="] = model => Replace(model, "==", "="),
        ["a stream not closed"] = model => Replace(model, @"close #\w+", ""),
        ["a wrong Extern"] = WrongExterns,
        ["an index past the end"] = IndexesPastTheEnd,
        ["a loop that never waits"] = LoopsThatNeverWait,
    };

    [Fact]
    public void Nine_in_ten_planted_mistakes_are_caught()
    {
        var snapshot = Examples();
        var files = snapshot.ProjectIn(Fixture.Root).Files.Select(path => snapshot.GetFile(path)!).ToList();
        var logics = files.FindAll(file => snapshot.LanguageOf(file)!.Id == "scl");
        Assert.Empty(files.SelectMany(snapshot.Check));

        var planted = 0;
        var caught = 0;
        foreach (var (kind, findPlaces) in Kinds)
        {
            var mutants = logics
                .SelectMany(file => findPlaces(SclModel.Of(snapshot, file)).Select(edit => new Mutant(file, edit)))
                .ToList();
            var chosen = Spread(mutants);
            var missed = chosen.FindAll(mutant => !IsCaught(snapshot, mutant, files));
            output.WriteLine($"{kind}: {chosen.Count - missed.Count} of {chosen.Count}");
            missed.ForEach(mutant => output.WriteLine($"  missed {mutant}"));
            Assert.True(missed.Count < chosen.Count, $"nothing catches {kind}");
            planted += chosen.Count;
            caught += chosen.Count - missed.Count;
        }

        Assert.True(caught >= 0.9 * planted, $"{caught} of {planted} are caught");
    }

    private static WorkspaceSnapshot Examples()
    {
        var root = Repository.PathOf("examples");
        var files =
            from path in Directory.GetFiles(root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            where Path.GetExtension(path) is ".scl" or ".inc" or ".bcl"
            select $"//- {Path.GetRelativePath(root, path)}\n{File.ReadAllText(path).ReplaceLineEndings("\n")}";
        return new Fixture(string.Concat(files)).Snapshot;
    }

    private static List<Mutant> Spread(List<Mutant> all)
    {
        var count = Math.Min(all.Count, MostOfEachKind);
        return [.. Enumerable.Range(0, count).Select(index => all[index * all.Count / count])];
    }

    private static bool IsCaught(WorkspaceSnapshot snapshot, Mutant mutant, List<SourceFile> files)
    {
        var changed = mutant.File.WithText(TextEdit.Apply(mutant.File.Text, [mutant.Edit]));
        var after = snapshot.WithDocument(changed);
        return files.Where(file => file != mutant.File).Prepend(changed).SelectMany(after.Check).Any();
    }

    private static IEnumerable<TextEdit> Replace(SclModel model, string pattern, string replacement) =>
        Regex
            .Matches(model.Unit.Root.Text, $"(?<!--.*){pattern}")
            .Select(match => new TextEdit(new(match.Index, match.Index + match.Length), match.Result(replacement)));

    private static IEnumerable<T> Nodes<T>(SclModel model)
        where T : BoundNode =>
        model.Subroutines.Where(each => each.File == model.Unit.Root).SelectMany(each => each.Nodes.OfType<T>());

    // The second letter is left out.
    private static IEnumerable<TextEdit> MisspeltVariables(SclModel model) =>
        from variable in Nodes<BoundVariable>(model)
        where variable.Symbol.Name.Length > 3
        select new TextEdit(variable.Location.Span, variable.Symbol.Name.Remove(1, 1));

    // The first two change places, unless the call takes any number of values in any order.
    private static IEnumerable<TextEdit> SwappedArguments(SclModel model) =>
        from call in Nodes<BoundCall>(model)
        where call.Arguments.Count > 1 && !call.Arguments[1].Parameter.Repeats
        let first = call.Arguments[0].Value.Location
        let second = call.Arguments[1].Value.Location
        select new TextEdit(first.Span.To(second.Span), $"{second.Text} , {first.Text}");

    private static IEnumerable<TextEdit> WrongExterns(SclModel model) =>
        from entry in model.Unit.ExternEntries
        where entry.Location.File == model.Unit.Root
        let written = model.Unit.Root.TextOf(entry.Header.Span)
        from wrong in new[]
        {
            new Regex(": String").Replace(written, ": Real", 1),
            written.Replace(" )", " ; extra : Integer )"),
            written.Replace("( ", "( Var "),
        }
        select new TextEdit(entry.Header.Span, wrong);

    // A loop goes one turn too far, or a constant index is the array's size.
    private static IEnumerable<TextEdit> IndexesPastTheEnd(SclModel model)
    {
        var constants =
            from element in Nodes<BoundElement>(model)
            where element is { Index.Constant: not null, Array.Type: Quest.Catalog.ArrayType { Length: not null } }
            select new TextEdit(element.Index.Location.Span, $"{((Quest.Catalog.ArrayType)element.Array.Type).Length}");
        return Replace(model, @"(to MOST_\w+) - 1 do", "$1 do").Concat(constants);
    }

    // A logic loses its wait, or a loop the last statement of its body, which is what moves it on.
    private static IEnumerable<TextEdit> LoopsThatNeverWait(SclModel model)
    {
        var steps = Nodes<BoundWhile>(model).Select(loop => TextEdit.Delete(loop.Body.Statements[^1].Extent));
        return Replace(model, "(DELAY|WAIT UNTIL) .*", "").Concat(steps);
    }

    private sealed record Mutant(SourceFile File, TextEdit Edit)
    {
        public override string ToString() =>
            $"{File.Name}:{File.At(Edit.Span).LineNumber}: '{File.TextOf(Edit.Span)}' as '{Edit.NewText}'";
    }
}
