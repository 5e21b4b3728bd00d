using LogicTools.Runtime.Statistics;

namespace LogicTools.Tests.Experiments;

public class SeriesTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(0)]
    public void A_long_series_is_thinned_but_keeps_its_peak_its_trough_and_its_end(int step)
    {
        var series = new Series("Queue");
        for (var index = 0; index < 50_000; index++)
        {
            var usual = index % 7;
            var trough = index == 20_001 ? -5 : usual;
            series.Add(index * step, index == 777 ? 99 : trough);
        }

        Assert.InRange(series.Points.Count, 3, 2048);
        Assert.Contains((777.0 * step, 99.0), series.Points);
        Assert.Contains((20_001.0 * step, -5.0), series.Points);
        Assert.Equal((49_999.0 * step, 49_999.0 % 7), series.Points[^1]);
        Assert.Equal(series.Points.OrderBy(point => point.Time), series.Points);
    }
}
