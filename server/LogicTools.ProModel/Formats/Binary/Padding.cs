namespace LogicTools.ProModel.Formats.Binary;

/// <summary>The points of a file at which three zero bytes may stand.</summary>
internal enum PaddingPoint
{
    BeforeNotesFlag,
    BeforeNotesFile,
    AfterHeader,
    AfterMacros,
    AfterFiles,
    AfterArrays,
    AfterSubroutines,
    AfterStreams,
    AfterVariables,
}

/// <summary>
/// Each of the two newest versions has three more zero bytes. The known files of those versions have empty tables
/// there, so the bytes may really lie at any of several points, and all are tried.
/// </summary>
/// <param name="First">Null in a version that lacks them.</param>
internal sealed record Padding(PaddingPoint? First, PaddingPoint? Second)
{
    private const int Size = 3;

    /// <summary>The likeliest comes first.</summary>
    public static IEnumerable<Padding> Candidates(ModVersion version) =>
        from first in PointsUpTo(version.HasFirstPadding ? PaddingPoint.AfterStreams : null)
        from second in PointsUpTo(version.HasSecondPadding ? PaddingPoint.AfterVariables : null)
        select new Padding(first, second);

    public void Skip(ByteReader bytes, PaddingPoint here) =>
        bytes.Zeros((First == here ? Size : 0) + (Second == here ? Size : 0));

    private static IEnumerable<PaddingPoint?> PointsUpTo(PaddingPoint? last) =>
        last is null
            ? [null]
            : Enum.GetValues<PaddingPoint>()
                .Where(point => point <= last)
                .OrderBy(point => point != PaddingPoint.AfterHeader)
                .Cast<PaddingPoint?>();
}
