using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Statistics;

namespace LogicTools.Quest.Simulation;

/// <summary>What a labor or an AGV has besides what every element has: a position, and commands to carry out.</summary>
internal sealed class Worker(Station station)
{
    private static readonly Func<Function> Travelling = Steps.Of<Station>(
        "TRAVEL",
        (logic, place) => logic.Station.Worker.SetOff(logic, place),
        (logic, place) => logic.Station.Worker.Arrive(place)
    );

    private readonly Queue<Command> commands = [];
    private Point? reached;
    private bool isOccupied;

    public Point Position => reached ?? station.Element.Location;

    public bool IsFree => !isOccupied && commands.Count == 0 && station.Availability.Stoppage is null;

    /// <summary>The element whose process cannot go on without it.</summary>
    public Station? Helps { get; set; }

    public long Jobs { get; set; }

    public double Distance { get; set; }

    public static Value Travel(Logic logic, Station place) => logic.Call(Travelling, place);

    public void Accept(Command[] job)
    {
        Jobs++;
        Array.ForEach(job, commands.Enqueue);
        station.Poke();
    }

    /// <summary>Marks the last command as done, and gives the next; null when there is none.</summary>
    public Command? TakeCommand()
    {
        // A popup may have destroyed the part, and then there is nothing to deliver.
        while (commands.TryPeek(out var next) && next.Part is { Holder: null })
        {
            commands.Dequeue();
        }

        isOccupied = false;
        if (commands.Count == 0)
        {
            station.Simulation.Dispatcher.Serve(station.Element.Class);
        }

        isOccupied = commands.TryDequeue(out var command);
        return command;
    }

    private Value SetOff(Logic logic, Station place)
    {
        var element = station.Element;
        var speed =
            (station.Count > 0 ? element.Number(ElementProperties.LoadedSpeed) : null)
            ?? element.Number(ElementProperties.Speed)
            ?? 0;
        var distance = Position.DistanceTo(place.Position);
        if (distance > 0 && speed == 0)
        {
            station.Simulation.WarnOnce($"'{element.Class}' has no SPEED, so its moves take no time");
        }

        return logic.Spend(Tally.Ratio(distance, speed), ElementState.Travelling);
    }

    private Value Arrive(Station place)
    {
        Distance += Position.DistanceTo(place.Position);
        reached = place.Position;
        return default;
    }
}
