namespace LogicTools.ProModel.Plan;

/// <summary>
/// Logic numbers locations by their rows, and a location with several units is followed by a row for each.
/// </summary>
internal static class LocationNumbers
{
    /// <summary>The first row of each location, from 1, and then the row after the last.</summary>
    public static int[] From(IReadOnlyList<int> units)
    {
        var numbers = new int[units.Count + 1];
        numbers[0] = 1;
        for (var index = 0; index < units.Count; index++)
        {
            numbers[index + 1] = numbers[index] + (units[index] > 1 ? units[index] + 1 : 1);
        }

        return numbers;
    }
}
