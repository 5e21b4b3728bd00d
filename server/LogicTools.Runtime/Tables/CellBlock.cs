namespace LogicTools.Runtime.Tables;

/// <summary>Rows of values to put into a sheet, from a corner on. Each value is a double or a string.</summary>
public sealed record CellBlock(CellAddress Corner, IReadOnlyList<object[]> Rows)
{
    internal CellRange Range
    {
        get
        {
            var height = Math.Max(Rows.Count, 1);
            var width = Rows.Select(row => row.Length).Append(1).Max();
            return new(Corner, new(Corner.Row + height - 1, Corner.Column + width - 1));
        }
    }

    /// <summary>Null for a cell outside the block.</summary>
    internal object? this[CellAddress cell] =>
        Rows.ElementAtOrDefault(cell.Row - Corner.Row)?.ElementAtOrDefault(cell.Column - Corner.Column);
}
