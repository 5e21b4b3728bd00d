using LogicTools.ProModel.Plan;

namespace LogicTools.ProModel.Engine;

/// <summary>The routing rules that pick among the destinations with room.</summary>
internal static class RouteSelection
{
    /// <summary>Beyond any time, so that under <c>lu</c> an empty location goes before one that is not.</summary>
    private const double NotEmptyRank = 1e15;

    /// <summary>Null when the entity has to wait.</summary>
    public static RouteRequest? Choose(ReadOnlySpan<RouteRequest> requests)
    {
        if (requests is [var only])
        {
            return only.CanGoNow() ? only : null;
        }

        RouteRequest? best = null;
        var lowest = double.PositiveInfinity;
        foreach (var request in requests)
        {
            var rank = request.CanGoNow() ? RankOf(request, requests.Length) : double.PositiveInfinity;
            if (rank < lowest)
            {
                best = request;
                lowest = rank;
            }
        }

        return best;
    }

    /// <summary>The lowest is taken, and of equals the first.</summary>
    private static double RankOf(RouteRequest request, int lineCount)
    {
        var lastTaken = request.Line.Block.LastTaken;
        return request.Line.Rule switch
        {
            RouteRule.Alt or RouteRule.Backup => double.MaxValue,
            RouteRule.Most => -(request.Destination?.FreeCapacity ?? long.MaxValue),
            RouteRule.Turn => (request.Index - lastTaken - 1 + lineCount) % lineCount,
            RouteRule.Full => (request.Index - Math.Max(lastTaken, 0) + lineCount) % lineCount,
            RouteRule.Random => request.Departure.Entity.Plant.Streams[1].Next(),
            RouteRule.Lu => RankByLongestUnoccupied(request.Destination),
            _ => 0,
        };
    }

    private static double RankByLongestUnoccupied(Location? destination)
    {
        if (destination is null)
        {
            return 0;
        }

        return destination.IsEmpty ? destination.EmptySince : NotEmptyRank - destination.FreeCapacity;
    }
}
