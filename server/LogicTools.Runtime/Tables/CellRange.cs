namespace LogicTools.Runtime.Tables;

/// <summary>A rectangle of cells, with both corners in it.</summary>
internal readonly record struct CellRange(CellAddress First, CellAddress Last)
{
    /// <summary>Reads <c>A1:C4</c>, or the name of one cell. Null when it is neither.</summary>
    public static CellRange? Parse(string? text)
    {
        var corners = (text ?? "").Split(':');
        if (CellAddress.Parse(corners[0]) is not { } first || CellAddress.Parse(corners[^1]) is not { } last)
        {
            return null;
        }

        return new(first, last);
    }

    public bool Contains(CellAddress cell) => Overlaps(new(cell, cell));

    public bool Contains(CellRange other) => Contains(other.First) && Contains(other.Last);

    public bool Overlaps(CellRange other) =>
        First.Row <= other.Last.Row
        && other.First.Row <= Last.Row
        && First.Column <= other.Last.Column
        && other.First.Column <= Last.Column;

    /// <summary>The smallest range that holds both.</summary>
    public CellRange Union(CellRange other) =>
        new(
            new(Math.Min(First.Row, other.First.Row), Math.Min(First.Column, other.First.Column)),
            new(Math.Max(Last.Row, other.Last.Row), Math.Max(Last.Column, other.Last.Column))
        );

    public override string ToString() => First == Last ? $"{First}" : $"{First}:{Last}";
}
