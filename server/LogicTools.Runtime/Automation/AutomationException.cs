namespace LogicTools.Runtime.Automation;

/// <summary>The result codes of ProModel's automation manual that can arise here.</summary>
public enum ResultCode
{
    NoError = 0,
    InvalidTable = 1,
    MethodNotApplicable = 2,
    InvalidRecord = 3,
    InvalidField = 4,
    DataTypeMismatch = 5,
    FieldNotApplicable = 6,
    NotImplemented = 7,
    GraphicsNotImplemented = 8,
    ValueNotApplicable = 9,
    ParentNotSelected = 11,
    Obsolete = 12,
    ReadOnlyField = 15,
    Other = 99,
}

public sealed class AutomationException(ResultCode code, string message) : Exception(message)
{
    public ResultCode Code => code;
}
