using System.Globalization;
using LogicTools.Reports;
using LogicTools.Runtime.Automation;

namespace LogicTools.Automation.Methods;

/// <summary>The manual's RDBDataServer, over a results file.</summary>
internal sealed class ResultMethods(Func<List<ResultRow>> latest)
{
    private const string Invalid = "invalid";

    private ILookup<(string Scenario, int Replication), ResultRow>? runs;
    private string[] scenarios = [];
    private (ResultRow Row, string Period, bool IsName)? position;

    /// <param name="fileName">None for the results of the last run.</param>
    public Answer OpenFile(string? fileName = null) =>
        Answer.After(() =>
        {
            CloseFile();
            runs = (string.IsNullOrEmpty(fileName) ? latest() : ResultsFile.Read(Path.GetFullPath(fileName)))
                .Where(row => row.Replication > 0)
                .ToLookup(row => (row.Scenario, row.Replication));
            scenarios = [.. runs.Select(run => run.Key.Scenario).Distinct()];
        });

    public Answer CloseFile()
    {
        runs = null;
        position = null;
        return new(0);
    }

    public Answer SelectData(int scenario, int replication, int period, int table, int field, int record) =>
        Answer.Of(() =>
        {
            var rows =
                runs?[(scenarios.ElementAtOrDefault(scenario - 1)!, replication)]
                ?? throw new AutomationException(ResultCode.MethodNotApplicable, "no results are open; call OpenFile");
            position = null;
            if (
                StatisticTables.InReport(table) is var (name, fields)
                && rows.GroupBy(row => row.Period ?? "Final report").ElementAtOrDefault(period - 1) is { } inPeriod
            )
            {
                // Locations of capacity 1 and the others have different tables of states.
                var records = inPeriod
                    .Where(row => row.TableName == name)
                    .GroupBy(row => row.Record)
                    .Where(own => table is not (2 or 3) || own.Any(row => row.Field == fields[1]));
                var found = records
                    .ElementAtOrDefault(record - 1)
                    ?.FirstOrDefault(row => field == 0 || row.Field == fields.ElementAtOrDefault(field - 1));
                position = found is null
                    ? null
                    : (
                        found with
                        {
                            Table = name,
                            Field = field == 0 ? "name" : found.Field,
                        },
                        inPeriod.Key,
                        field == 0
                    );
            }

            return position is not null;
        });

    public Answer PositionIsValid() => new(0, position is not null);

    public Answer GetValue() =>
        position switch
        {
            null => new(0, 0.0),
            { IsName: true, Row: var row } => new(0, row.Record),
            { Row: var row } => Answer.OfStatistic(() => row.Value),
        };

    public Answer ScenarioName() => new(0, position?.Row.Scenario ?? Invalid);

    public Answer ReplicationNumber() => new(0, (object?)position?.Row.Replication ?? Invalid);

    public Answer PeriodName() => new(0, position?.Period ?? Invalid);

    public Answer TableName() => new(0, position?.Row.Table ?? Invalid);

    public Answer FieldName() => new(0, position?.Row.Field ?? Invalid);

    public Answer RecordName() => new(0, position?.Row.Record ?? Invalid);

    public Answer GetPositionInfo() =>
        new(
            0,
            position is var (row, period, _)
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"Scenario: {row.Scenario}\nReplication: {row.Replication}\nPeriod: {period}\n"
                        + $"Table: {row.Table}\nField: {row.Field}\nRecord: {row.Record}\nValue: {GetValue().Value}"
                )
                : Invalid
        );
}
