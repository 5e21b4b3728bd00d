namespace LogicTools.ProModel.Catalog;

/// <summary>The words that a model cannot use as names, and the units of time.</summary>
public static class Words
{
    public const int LongestName = 80;

    public static IReadOnlySet<string> Reserved { get; } =
        Set(
            "Accum Activate All Alt And As Backup Begin Bi Break BreakBlk By CalDay CalHour CalMin Char "
                + "Close Combine Condition Cont Convey Create Day "
                + "Debug Dec Default Dep Display Do DOSLoad DTLeft Else Empty End Ent Entity Er Exit FIFO "
                + "First For ForLocation Format ForResource Free Full "
                + "Geo Get GetCost GetResRate Graphic Group Hr If Iff Ig In Inc IncEntCost IncLocCost "
                + "IncResCost Inf Infinite Int Join Jointly Keep LIFO "
                + "Load Loc Location Log Lu MapArr Match Min Mod Most Move Or Order OwnedResource P5 P6 Pause "
                + "Preemptor Priority Prompt Random Read Real "
                + "Rename Report Res Reset Resource ResQty Return Route Sec Send SetRate Skip Stop Take Then "
                + "ThreadNum TimeLeft To Trace Turn Ungroup "
                + "Unload Until Use Variable View Wait Warmup While Wk Write WriteLine XSub XWrite"
        );

    public static IReadOnlySet<string> ReservedForLater { get; } =
        Set(
            "Board Cancel Case Claim Dispatch Drop Hide Ms Off Percentage Pick PreemptedRes Queue Recently "
                + "Reserve Show Snapshot Up"
        );

    public static string Noun(this NameKind kind) =>
        kind switch
        {
            NameKind.Function => "table function",
            NameKind.Local => "local variable",
            NameKind.Downtime => "called downtime",
            _ => kind.ToString().ToLowerInvariant(),
        };

    private static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);
}
