namespace LogicTools.ProModel.Catalog;

/// <summary>The parameters that the grammar itself has, as against those of one statement, function or table.</summary>
internal static class StandardParameters
{
    public static readonly Parameter Quantity = new("quantity", ParameterKind.Count);
    public static readonly Parameter Resource = new("resource", ParameterKind.Resource);
    public static readonly Parameter Priority = new("priority", ParameterKind.Priority);
    public static readonly Parameter Time = new("time", ParameterKind.Time);
    public static readonly Parameter Number = new("value", ParameterKind.Number);
    public static readonly Parameter Message = new("message", ParameterKind.Message);
    public static readonly Parameter Condition = new("condition", ParameterKind.Condition);

    /// <summary>Statements that are in no table, such as those of a <c>.pmlogic</c> file.</summary>
    public static readonly Parameter Logic = new("logic", ParameterKind.Logic);
}
