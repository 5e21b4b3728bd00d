using LogicTools.Core.Files;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Tables;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Writes arrays into sheets when a run ends. Each replication of an experiment gets a sheet, or a file, of its own.
/// </summary>
internal sealed class ArrayExports(Plant plant)
{
    private IEnumerable<ModelArray> Exported => plant.Arrays.Where(array => array.Plan.Export is { IsEnabled: true });

    /// <summary>Tries each export without writing, so that a long run is not lost at its end.</summary>
    public void Rehearse()
    {
        foreach (var array in Exported)
        {
            var (path, sheet) = TargetOf(array.Plan);
            At(
                array,
                () =>
                {
                    plant.Host.RequireWritable(path);
                    if (Sheet.IsWorkbook(path))
                    {
                        // Text is not known yet, and may be just the headings that a table in the sheet has.
                        var block = BlockOf(array, _ => 0.0);
                        Sheet.Put(Existing(path), path, sheet, array.HoldsText ? block with { Rows = [] } : block);
                    }
                }
            );
        }
    }

    public void Write()
    {
        HashSet<string> written = new(Paths.Comparer);
        var isLast = plant.Options.Trial.IsLast;
        foreach (var array in Exported.Where(each => isLast || !each.Plan.ExportsLastOnly))
        {
            var (path, sheet) = TargetOf(array.Plan);
            At(
                array,
                () =>
                {
                    var block = BlockOf(array, offset => ValueOf(array, offset));

                    // A CSV file that is the array's alone is replaced, so that no row of a longer array stays behind.
                    var isShared =
                        Sheet.IsWorkbook(path) || block.Corner != default || IsAmong(path, written.Concat(Imports()));
                    plant.Host.WriteBytes(path, Sheet.Put(isShared ? Existing(path) : null, path, sheet, block));
                    written.Add(path);
                }
            );
        }
    }

    private static void At(ModelArray array, Action action)
    {
        try
        {
            action();
        }
        catch (LogicException error)
        {
            throw error.At(array.Plan.Export!.Source);
        }
    }

    private static CellBlock BlockOf(ModelArray array, Func<int, object> valueAt)
    {
        var cells = ArrayCells.Of(array, array.Plan.Export!, isAcross: false).ToList();
        var rows = cells.GroupBy(cell => cell.Row, cell => valueAt(cell.Offset)).Select(row => row.ToArray());
        return new(new(cells[0].Row, cells[0].Column), [.. rows]);
    }

    /// <summary>A name that is too long for a sheet keeps its start, and is told from others by a digest.</summary>
    private static string FitSheetName(string name, string end)
    {
        if (name.Length + end.Length <= WorkbookWriter.LongestSheetName)
        {
            return name + end;
        }

        var tail = $"_{ScenarioTags.Digest(name)}{end}";
        return name[..(WorkbookWriter.LongestSheetName - tail.Length)] + tail;
    }

    private object ValueOf(ModelArray array, int offset)
    {
        var value = array.Get(offset, plant.Main);
        return array.HoldsText ? value.Text : value.Real;
    }

    private IEnumerable<string> Imports() => plant.Arrays.Select(array => array.Plan.Import?.Path).OfType<string>();

    private bool IsAmong(string path, IEnumerable<string> others) =>
        plant.Host.FindOutput(path) is { } found
        && others.Any(other => Paths.Comparer.Equals(plant.Host.Find(other), found));

    private byte[]? Existing(string path) =>
        plant.Host.FindOutput(path) is { } found ? plant.Host.ReadBytes(found) : null;

    private (string Path, string? Sheet) TargetOf(ArrayPlan array)
    {
        var trial = plant.Options.Trial;
        var path = array.Export!.Path;
        var sheet = array.Export.Sheet;
        var scenario = trial.Tag == "" ? "" : $"_{trial.Tag}";
        var replication = array.ExportsLastOnly ? "" : $"_{trial.Replication}";
        if (trial.IsAlone || scenario + replication == "")
        {
            return (path, sheet);
        }

        return Sheet.IsWorkbook(path)
            ? (path, FitSheetName((sheet ?? "Sheet") + scenario, replication))
            : (path.Insert(path.Length - Path.GetExtension(path).Length, scenario + replication), null);
    }
}
