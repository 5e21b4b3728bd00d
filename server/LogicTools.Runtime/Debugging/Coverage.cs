using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Runtime.Debugging;

/// <summary>Counts how often each statement runs.</summary>
public sealed class Coverage
{
    private readonly Dictionary<(string Path, int Line, int Column), long> counts = [];

    public void Count(SourceLocation place) => CollectionsMarshal.GetValueRefOrAddDefault(counts, KeyOf(place), out _)++;

    /// <summary>An observer that counts, and then tells another.</summary>
    public IStatementObserver Before(IStatementObserver next) => new Counter(this, next);

    /// <summary>The program and every file that has run, as LCOV. A further statement on a line counts as a branch of it.</summary>
    public string ToLcov(WorkspaceSnapshot snapshot, SourceFile program)
    {
        var text = new StringBuilder();
        foreach (
            var file in counts.Keys.Select(key => key.Path).Prepend(program.Path).Distinct().Select(snapshot.GetFile).OfType<SourceFile>()
        )
        {
            var engines = snapshot.LanguageOf(file) is IEngine own ? [own] : snapshot.Languages.All.OfType<IEngine>().Take(1);
            var lines = engines
                .SelectMany(engine => engine.Coverable(snapshot, file))
                .Where(place => place.File == file)
                .DistinctBy(place => place.Span.Start)
                .OrderBy(place => place.Span.Start)
                .GroupBy(place => place.LineNumber, place => counts.GetValueOrDefault(KeyOf(place)))
                .ToList();
            var branches = lines
                .SelectMany(line => line.Skip(1).Select((count, index) => (Line: line.Key, Index: index, Count: count)))
                .ToList();
            text.Append(CultureInfo.InvariantCulture, $"TN:\nSF:{Wording.Printable(file.Path)}\n");
            branches.ForEach(branch => text.Append(CultureInfo.InvariantCulture, $"BRDA:{branch.Line},0,{branch.Index},{branch.Count}\n"));
            text.Append(CultureInfo.InvariantCulture, $"BRF:{branches.Count}\nBRH:{branches.Count(branch => branch.Count > 0)}\n");
            lines.ForEach(line => text.Append(CultureInfo.InvariantCulture, $"DA:{line.Key},{line.First()}\n"));
            text.Append(CultureInfo.InvariantCulture, $"LF:{lines.Count}\nLH:{lines.Count(line => line.First() > 0)}\nend_of_record\n");
        }

        return text.ToString();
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
