namespace LogicTools.ProModel.Catalog;

/// <summary>The slots that the grammar itself has, as against those of one statement, function or table.</summary>
internal static class StandardSlots
{
    public static readonly Slot Quantity = new("quantity", SlotKind.Count);
    public static readonly Slot Resource = new("resource", SlotKind.Resource);
    public static readonly Slot Priority = new("priority", SlotKind.Priority);
    public static readonly Slot Time = new("time", SlotKind.Time);
    public static readonly Slot Number = new("value", SlotKind.Number);
    public static readonly Slot Message = new("message", SlotKind.Message);
    public static readonly Slot Condition = new("condition", SlotKind.Condition);

    /// <summary>Statements that are in no table, such as those of a <c>.pmlogic</c> file.</summary>
    public static readonly Slot Logic = new("logic", SlotKind.Logic);
}
