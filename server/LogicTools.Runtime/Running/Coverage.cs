using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Execution;

namespace LogicTools.Runtime.Running;

/// <summary>Counts how often each statement runs.</summary>
public sealed class Coverage
{
    private readonly Dictionary<(string Path, int Line, int Column), long> counts = [];

    public void Count(SourceLocation place) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, KeyOf(place), out _)++;

    /// <summary>An observer that counts, and then tells another.</summary>
    public IStatementObserver Before(IStatementObserver next) => new Counter(this, next);

    /// <summary>
    /// The program and every file that has run, as LCOV. Where a line has several statements, each is a branch.
    /// </summary>
    public string ToLcov(WorkspaceSnapshot snapshot, SourceFile program)
    {
        var text = new StringBuilder();
        foreach (
            var file in counts
                .Keys.Select(key => key.Path)
                .Prepend(program.Path)
                .Distinct()
                .Select(snapshot.GetFile)
                .OfType<SourceFile>()
        )
        {
            var engines = snapshot.LanguageOf(file) is IEngine own
                ? [own]
                : snapshot.Languages.All.OfType<IEngine>().Take(1);
            var lines = engines
                .SelectMany(engine => engine.Coverable(snapshot, file))
                .Where(place => place.File == file)
                .DistinctBy(place => place.Span.Start)
                .OrderBy(place => place.Span.Start)
                .GroupBy(place => place.LineNumber, place => counts.GetValueOrDefault(KeyOf(place)))
                .ToList();
            text.Append(CultureInfo.InvariantCulture, $"TN:\nSF:{Wording.Printable(file.Path)}\n");
            AppendBranches(text, lines.FindAll(line => line.Count() > 1));
            lines.ForEach(line => text.Append(CultureInfo.InvariantCulture, $"DA:{line.Key},{line.Max()}\n"));
            var linesHit = lines.Count(line => line.Max() > 0);
            text.Append(CultureInfo.InvariantCulture, $"LF:{lines.Count}\nLH:{linesHit}\nend_of_record\n");
        }

        return text.ToString();
    }

    // genhtml 2 refuses a line that has run if none of its branches has, so the first statement is a branch too.
    private static void AppendBranches(StringBuilder text, List<IGrouping<int, long>> lines)
    {
        foreach (var line in lines)
        {
            foreach (var (index, count) in line.Index())
            {
                var taken = line.Max() == 0 ? "-" : count.ToString(CultureInfo.InvariantCulture);
                text.Append(CultureInfo.InvariantCulture, $"BRDA:{line.Key},0,{index},{taken}\n");
            }
        }

        var all = lines.SelectMany(line => line).ToList();
        text.Append(CultureInfo.InvariantCulture, $"BRF:{all.Count}\nBRH:{all.Count(count => count > 0)}\n");
    }

    // Not by offset, since a scenario may have changed the text of a constant higher up.
    private static (string, int, int) KeyOf(SourceLocation place) =>
        place.Start is var start ? (place.File.Path, start.Line, start.Column) : default;

    private sealed class Counter(Coverage coverage, IStatementObserver next) : IStatementObserver
    {
        public void BeforeStatement(Fiber fiber)
        {
            coverage.Count(fiber.Top!.Site.Statement);
            next.BeforeStatement(fiber);
        }
    }
}
