using System.Globalization;

namespace LogicTools.Runtime.Tables;

/// <summary>The place of a cell. Rows and columns are counted from 0.</summary>
public readonly record struct CellAddress(int Row, int Column)
{
    public const int RowsInSheet = 1_048_576;
    public const int ColumnsInSheet = 16_384;

    /// <summary>Reads a name such as <c>B2</c>. Null when it names no cell of a sheet.</summary>
    public static CellAddress? Parse(string name)
    {
        var letters = name.TakeWhile(char.IsAsciiLetter).Count();
        var hasRow = int.TryParse(name.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture, out var row);
        if (letters is 0 or > 3 || !hasRow)
        {
            return null;
        }

        var column = name[..letters]
            .Aggregate(0, (sum, letter) => (sum * 26) + char.ToUpperInvariant(letter) - 'A' + 1);
        return row is >= 1 and <= RowsInSheet && column <= ColumnsInSheet ? new(row - 1, column - 1) : null;
    }

    /// <summary>As in <c>B2</c>.</summary>
    public override string ToString()
    {
        var letters = "";
        for (var rest = Column + 1; rest > 0; rest = (rest - 1) / 26)
        {
            letters = (char)('A' + ((rest - 1) % 26)) + letters;
        }

        return string.Create(CultureInfo.InvariantCulture, $"{letters}{Row + 1}");
    }
}
