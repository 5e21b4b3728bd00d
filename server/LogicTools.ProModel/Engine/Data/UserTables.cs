using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// A model's table functions and user distributions. Their points are worked out when they are first used.
/// </summary>
internal sealed class UserTables(Plant plant)
{
    private readonly Point[]?[] functions = new Point[]?[plant.Plan.Functions.Count];
    private readonly Point[]?[] distributions = new Point[]?[plant.Plan.Distributions.Count];

    /// <summary>On the straight line between two points, and 0 outside them all.</summary>
    public double Interpolate(int function, double x)
    {
        var points = functions[function] ??= PointsOf(plant.Plan.Functions[function]);
        var index = FirstReaching(points, x);
        if (index == points.Length)
        {
            return 0;
        }

        if (points[index].X == x)
        {
            return points[index].Y;
        }

        return index == 0 ? 0 : Between(points[index - 1], points[index], x);
    }

    public double Draw(int distribution, int stream)
    {
        var plan = plant.Plan.Distributions[distribution];
        var points = distributions[distribution] ??= CumulativePointsOf(plan);
        if (points is not [.., var last])
        {
            throw new LogicException($"'{plan.Name}' has no points");
        }

        var percent = last.X * plant.Streams[stream].Next();
        var index = FirstReaching(points, percent);
        return plan.IsDiscrete || index == 0 ? points[index].Y : Between(points[index - 1], points[index], percent);
    }

    private static int FirstReaching(Point[] points, double x)
    {
        var index = 0;
        while (index < points.Length && points[index].X < x)
        {
            index++;
        }

        return index;
    }

    private static double Between(Point low, Point high, double x) =>
        low.Y + ((high.Y - low.Y) * (x - low.X) / (high.X - low.X));

    private Point[] PointsOf(PointsPlan plan) =>
        [.. plan.Points.Select(point => new Point(plant.ValueOf(point.X), plant.ValueOf(point.Y)))];

    private Point[] CumulativePointsOf(PointsPlan plan)
    {
        var points = PointsOf(plan);
        for (var index = 1; index < points.Length && !plan.IsCumulative; index++)
        {
            points[index].X += points[index - 1].X;
        }

        return points;
    }

    private record struct Point(double X, double Y);
}
