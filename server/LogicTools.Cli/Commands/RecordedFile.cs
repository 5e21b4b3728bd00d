using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Reports;
using LogicTools.Runtime.Experiments;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Cli.Commands;

/// <summary>The file that <c>run --compare</c> names.</summary>
internal static class RecordedFile
{
    /// <exception cref="UsageException">It cannot be read.</exception>
    public static RecordedRun Read(Launch launch, string given, Terminal terminal)
    {
        if (launch.Engine is not IRecordedRunReader reader)
        {
            throw new UsageException("--compare is for ProModel models");
        }

        var path = terminal.FullPath(given);
        if (!File.Exists(path))
        {
            var absence = Directory.Exists(path) ? "it is a folder" : "there is no such file";
            throw new UsageException($"cannot compare with {given}: {absence}");
        }

        try
        {
            return reader.ReadRecordedRun(PhysicalFileSystem.Instance.Read(path));
        }
        catch (Exception error) when (FileFaults.IsFileFault(error))
        {
            throw new UsageException($"cannot compare with {given}: {error.Message}");
        }
    }

    /// <exception cref="UsageException">The model has no scenario of the recorded name.</exception>
    public static Scenario ScenarioOf(RecordedRun recorded, Design design)
    {
        try
        {
            return design.Find(recorded.Scenario);
        }
        catch (LaunchException)
        {
            throw new UsageException(
                $"the recorded results are of the scenario {Wording.Quote(recorded.Scenario)}, which this model "
                    + "does not have; name the one to compare them with in --scenario"
            );
        }
    }

    /// <exception cref="UsageException">The file is not of this model.</exception>
    public static Comparison Compare(RecordedRun recorded, IEnumerable<TrialResult> done)
    {
        var comparison = new Comparison(recorded, [.. done.Select(each => each.Results).OfType<RunResults>()]);
        if (!comparison.SharesNames)
        {
            throw new UsageException(
                "the recorded results are of another model: this one has nothing that they name, "
                    + $"such as {Wording.Quote(recorded.Figures[0].Name.Record)}"
            );
        }

        return comparison;
    }
}
