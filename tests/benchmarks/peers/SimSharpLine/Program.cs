// The line model in SimSharp. It keeps one statistic, where ours keeps them all.
using SimSharp;

var simulation = new Simulation(randomSeed: 1, defaultStep: TimeSpan.FromMinutes(1));
var machines = Enumerable.Range(0, 5).Select(_ => new Resource(simulation)).ToArray();
var exits = 0;
var minutesInSystem = 0.0;

simulation.Process(Arrivals());
simulation.RunD(600_000);
Console.WriteLine(minutesInSystem / exits);

IEnumerable<Event> Arrivals()
{
    while (true)
    {
        simulation.Process(Part());
        yield return simulation.TimeoutD(simulation.RandExponential(1));
    }
}

IEnumerable<Event> Part()
{
    var came = simulation.NowD;
    foreach (var machine in machines)
    {
        using var turn = machine.Request();
        yield return turn;
        yield return simulation.TimeoutD(simulation.RandExponential(0.8));
    }

    exits++;
    minutesInSystem += simulation.NowD - came;
}
