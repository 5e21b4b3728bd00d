using LogicTools.Runtime.Automation;

namespace LogicTools.Automation.Methods;

internal sealed class DataMethods(Func<IModelData> data)
{
    /// <summary>The tables are always up to date, so this only finds whether there are any.</summary>
    public Answer Populate() => Answer.After(() => data());

    public Answer GetRecordCount(int recordType) => Answer.Of(() => data().Count(recordType));

    public Answer GetSelectedsFromType(int recordType) => Answer.Of(() => data().Selected(recordType));

    public Answer SelectMainRecordByIndex(int recordType, int recordIndex) =>
        Answer.After(() => data().SelectRow(recordType, recordIndex));

    public Answer SelectMainRecordByName(int recordType, string recordName) =>
        Answer.After(() => data().SelectRow(recordType, recordName ?? ""));

    public Answer AppendRecord(int recordType) => Answer.After(() => data().Append(recordType));

    public Answer InsertRecord(int recordType) => Answer.After(() => data().Insert(recordType));

    public Answer DeleteRecord(int recordType) => Answer.After(() => data().Delete(recordType));

    public Answer GetIntFieldValue(int recordType, int fieldNumber) =>
        Answer.Of(() => data().Read<int>(recordType, fieldNumber));

    public Answer GetRealFieldValue(int recordType, int fieldNumber) =>
        Answer.Of(() => data().Read<double>(recordType, fieldNumber));

    public Answer GetStringFieldValue(int recordType, int fieldNumber) =>
        Answer.Of(() => data().Read<string>(recordType, fieldNumber));

    public Answer SetIntFieldValue(int recordType, int fieldNumber, int fieldValue) =>
        Answer.After(() => data().Write(recordType, fieldNumber, fieldValue));

    public Answer SetRealFieldValue(int recordType, int fieldNumber, double fieldValue) =>
        Answer.After(() => data().Write(recordType, fieldNumber, fieldValue));

    public Answer SetStringFieldValue(int recordType, int fieldNumber, string? fieldValue) =>
        Answer.AfterStoring(fieldValue, text => data().Write(recordType, fieldNumber, text));
}
