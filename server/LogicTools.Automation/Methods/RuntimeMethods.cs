using LogicTools.Runtime.Automation;

namespace LogicTools.Automation.Methods;

internal sealed class RuntimeMethods(RunControl control)
{
    private static readonly (int Table, int Statistic) CurrentValueOfVariable = (12, 5);

    public Answer GetStatValue(int tableId, int recordNum, int statId, int subRec = 0) =>
        Answer.OfStatistic(() => control.Visit(() => Read(tableId, recordNum, statId, subRec)));

    public Answer SetStatValue(int tableId, int recordNum, int statId, int subRec, double newVal) =>
        Answer.Of(() =>
            control.Visit<object?>(() =>
            {
                Read(tableId, recordNum, statId, subRec);
                if ((tableId, statId) != CurrentValueOfVariable)
                {
                    throw new AutomationException(
                        ResultCode.ReadOnlyField,
                        "only a variable can be set: table 12, statistic 5"
                    );
                }

                if (control is not { IsBusy: true, Run: IVariableRun going })
                {
                    throw new AutomationException(ResultCode.MethodNotApplicable, "no simulation is running");
                }

                var run = going;
                run.SetVariable(recordNum - 1, newVal);
                return null;
            })
        );

    private double? Read(int table, int record, int statistic, int part) =>
        StatisticTables.Read(
            control.Run?.Results
                ?? throw new AutomationException(ResultCode.MethodNotApplicable, "no simulation has started"),
            table,
            record,
            statistic,
            part
        );
}
