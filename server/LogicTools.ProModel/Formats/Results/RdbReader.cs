using LogicTools.Core.Text;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel.Formats.Results;

/// <summary>
/// Reads an <c>.rdb</c> file, in which ProModel records the results of one scenario. It holds replications, each of
/// those holds reports, and a report holds tables. A table only describes its columns and rows: the numbers of all
/// tables lie in one block, and a mask says which of them are valid. The layout was worked out from samples.
/// </summary>
internal sealed class RdbReader
{
    private const int RootPointer = 46;
    private const int TableMark = 15;
    private const int NumberColumn = 12;

    private readonly MemoryImage image;
    private readonly OrderedDictionary<FigureName, RecordedFigure> figures = [];
    private readonly List<string> notes = [];
    private readonly SortedSet<string> unknownColumns = new(StringComparer.Ordinal);
    private long cellsSeen;

    private RdbReader(byte[] bytes) => image = new(bytes);

    /// <exception cref="InvalidDataException">It is damaged, or is another kind of file.</exception>
    public static RecordedRun Read(byte[] bytes)
    {
        RequireMarks(bytes);
        return new RdbReader(bytes).ReadScenario();
    }

    private static void RequireMarks(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith("ProModel Output Database File "u8))
        {
            throw new InvalidDataException(
                "it is not a ProModel results file; give the MODEL.SCENARIO.rdb from ProModel's output folder"
            );
        }

        if (bytes.LastIndexOf("=== END OF RD"u8) < 0)
        {
            throw new InvalidDataException("its end is missing; ProModel may not have finished writing it");
        }

        if (!bytes.StartsWith("ProModel Output Database File 4.0 RDB "u8))
        {
            throw new InvalidDataException("it is not an .rdb file of version 4.0, the only kind that can be read");
        }
    }

    private RecordedRun ReadScenario()
    {
        var root = image.Follow(image.Follow(RootPointer));
        var replications = image.FollowEach(root + 4, countOffset: root + 16);
        if (replications.Length > 1)
        {
            notes.Add($"The file has {replications.Length:N0} replications, of which the first is compared.");
        }

        if (replications.Length > 0)
        {
            ReadReplication(replications[0]);
        }

        if (figures.Count == 0)
        {
            throw new InvalidDataException("it holds no figures");
        }

        if (unknownColumns.Count > 0)
        {
            notes.Add($"We have no figure for {Wording.OneOf(unknownColumns.Select(Wording.Quote))}.");
        }

        return new("ProModel", image.Text(root), [.. figures.Values]) { Notes = notes };
    }

    private void ReadReplication(long replication)
    {
        var list = image.Follow(image.Follow(replication));
        var reports = image.FollowEach(list + 8, countOffset: list + 12);
        if (reports.Length > 1)
        {
            notes.Add($"The run made {reports.Length:N0} reports, of which the last is compared.");
        }

        if (reports is not [.., var report])
        {
            return;
        }

        var layout = image.Follow(report + 12);
        var numbers = new NumberBlock(Values: image.Follow(report + 16), Mask: image.Follow(report + 20));
        foreach (var table in image.FollowEach(layout + 8, countOffset: layout + 12))
        {
            ReadTable(table, numbers);
        }
    }

    private void ReadTable(long table, NumberBlock numbers)
    {
        if (image.Integer(table) != TableMark)
        {
            throw MemoryImage.Damaged(table, "a table should start");
        }

        var title = image.Text(table + 4);
        var columns = image.FollowEach(table + 8, countOffset: table + 20);
        var rows = image.FollowEach(table + 12, countOffset: table + 24);

        // Pointers may share a target, so a small damaged file could describe tables without end.
        cellsSeen += (rows.Length + 1L) * (columns.Length + 1L);
        if (cellsSeen > image.Length)
        {
            throw MemoryImage.Damaged(table, "the tables have more cells than the file has bytes");
        }

        var name = ResultNames.TableOf(title);
        foreach (var (position, column) in columns.Where(each => image.Integer(each) == NumberColumn).Index())
        {
            var heading = HeadingOf(column);
            if (name is null || ResultNames.FieldOf(heading) is not { } field)
            {
                unknownColumns.Add(name is null ? title : heading);
                continue;
            }

            foreach (var row in rows)
            {
                var record = ResultNames.RecordOf(title, image.Text(row), image.Text(row + 4));
                if (record is not null && image.Bit(numbers.Mask, (long)image.Integer(row + 12) + position))
                {
                    var offset = numbers.Values + image.Integer(row + 16) + image.Integer(column + 20);
                    Add(new(name, record, field), offset, heading);
                }
            }
        }
    }

    // A tilde breaks a heading's line.
    private string HeadingOf(long column) =>
        string.Join(' ', image.Text(column + 4).Split(['~', ' '], StringSplitOptions.RemoveEmptyEntries));

    private void Add(FigureName name, long offset, string heading)
    {
        var value = image.Number(offset);

        // Several tables repeat the scheduled time.
        if (double.IsFinite(value))
        {
            figures.TryAdd(name, new(name, value, ResultNames.TimeUnitOf(heading)));
        }
    }

    /// <summary>Where a report's numbers start, and the bits that say which are valid.</summary>
    private readonly record struct NumberBlock(long Values, long Mask);
}
