using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>Where one cell of an array lies in a sheet.</summary>
internal readonly record struct ArrayCell(int Offset, int Row, int Column);

internal static class ArrayCells
{
    /// <summary>
    /// The last dimension goes across, and all before it go down. One dimension goes down, unless its range is a row.
    /// </summary>
    public static IEnumerable<ArrayCell> Of(ModelArray array, SheetRange range, bool isAcross)
    {
        var start = range.Start;
        var end = range.End;
        var width =
            array.Sizes.Length > 1 || (end is null ? isAcross : end.Value.Row == start.Row) ? array.Sizes[^1] : 1;
        return Enumerable
            .Range(0, array.Cells.Length)
            .Select(offset => new ArrayCell(offset, start.Row + (offset / width), start.Column + (offset % width)))
            .Where(cell => cell.Offset == 0 || !(cell.Row > end?.Row || cell.Column > end?.Column));
    }
}
