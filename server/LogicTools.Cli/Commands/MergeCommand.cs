using System.CommandLine;
using LogicTools.Reports;

namespace LogicTools.Cli.Commands;

internal sealed class MergeCommand : Command
{
    public MergeCommand(Terminal terminal)
        : base("merge", "Join the shards of an experiment.")
    {
        var shards = new Argument<string[]>("SHARD")
        {
            Description = "The results of each 'run --shard'.",
            Arity = ArgumentArity.OneOrMore,
        };
        var results = RunOptionSet.Text("--results", "FILE", "The results of the whole, in .csv or .xlsx.");
        results.Required = true;
        Add(shards);
        Add(results);
        SetAction(parsed =>
        {
            try
            {
                var target = new OutputPaths(terminal, null).AddResults(parsed.GetRequiredValue(results))!;
                var rows = Shards.Merge(
                    [.. parsed.GetRequiredValue(shards).SelectMany(argument => Selection.Expand(argument, terminal))]
                );
                ResultsFile.Write(target, rows);
                terminal.Output.Write(Summary.Of(new Study(rows, null)).Replace("\n", terminal.Output.NewLine));
                return ExitCodes.Success;
            }
            catch (InvalidDataException error)
            {
                terminal.Complain(error.Message);
                return ExitCodes.Failure;
            }
        });
    }
}
