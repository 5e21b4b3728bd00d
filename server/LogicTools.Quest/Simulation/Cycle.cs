using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using static LogicTools.Quest.Simulation.Steps;

namespace LogicTools.Quest.Simulation;

/// <summary>One execution of a process by a machine.</summary>
internal sealed class Cycle(Process process)
{
    /// <summary>What a machine with no cycle process runs: one part of any class, for its CYCLE TIME.</summary>
    private static readonly Process Plain = new("", isSetup: false);

    private static readonly Func<Function> Work = Of<Cycle>(
        "work",
        (logic, cycle) => cycle.CallCrew(logic),
        (logic, cycle) => cycle.Spend(logic),
        (logic, cycle) => Done(() => cycle.Finish(logic))
    );

    private static readonly Func<Function> Whole = Of<Cycle>(
        "do_process",
        (logic, cycle) => logic.WaitUntil(new(WaitKind.Parts) { Cycle = cycle }, () => cycle.TryTakeParts(logic)),
        (logic, cycle) => cycle.SetUp(logic),
        (logic, _) => logic.SpendIfSet(ElementProperties.LoadTime),
        (logic, cycle) => logic.Call(Work, cycle),
        (logic, _) => logic.SpendIfSet(ElementProperties.UnloadTime),
        (logic, cycle) => Done(() => cycle.Produce(logic))
    );

    private readonly List<Part> parts = [];
    private readonly List<Command> crew = [];

    /// <summary>One for each labor that it needs.</summary>
    public IReadOnlyList<Command> Requests => crew;

    /// <summary>The first class of which it needs more parts; null when any will do.</summary>
    public PartClass? FirstLacking => process.Requirements.Keys.FirstOrDefault(wanted => Lacks(wanted, []));

    /// <summary>
    /// The cycle to start now, if any. Of several processes, it is one that has all its parts, the oldest of them
    /// first.
    /// </summary>
    public static Cycle? Choose(Station station)
    {
        var cycles = station.Element.Class.Cycles;
        var flow = station.Flow;
        if (cycles.Count <= 1)
        {
            return new(cycles.FirstOrDefault() ?? Plain);
        }

        IEnumerable<Part> Heads(Process process) =>
            NeedsOf(process).Select(need => flow.Oldest(need.Parts)).OfType<Part>();
        bool HasAll(Process process) =>
            NeedsOf(process)
                .All(need => flow.Supplies(need.Parts).Sum(supply => supply.Take(need.Count).Count()) >= need.Count);

        // An element that is full cannot gather the rest, nor can a labor or an AGV, so its part must be taken first.
        static bool CannotWait(Part part) => !part.Holder!.HasRoom || part.Holder.Element.Class.IsCrew;
        var chosen =
            cycles.Where(HasAll).MinBy(process => Heads(process).Min(part => part.ReadyAt))
            ?? cycles.Find(process => Heads(process).Any(CannotWait));
        return chosen is null ? null : new(chosen);
    }

    public Value Run(Logic logic) => logic.Call(process.IsSetup ? Work : Whole, this);

    /// <summary>Whether it needs a part of the class, beyond those that it has and those that are coming.</summary>
    public bool Lacks(PartClass offered, IEnumerable<Part> coming) =>
        NeedsOf(process)
            .Any(need =>
                (need.Parts ?? offered) == offered
                && parts.Concat(coming).Count(part => (need.Parts ?? part.Class) == part.Class) < need.Count
            );

    private static IEnumerable<(PartClass? Parts, int Count)> NeedsOf(Process process) =>
        process.Requirements.Select(need => ((PartClass?)need.Key, need.Value)).DefaultIfEmpty((null, 1));

    private bool TryTakeParts(Logic logic)
    {
        var station = logic.Station;
        var hasAll = true;
        foreach (var (wanted, count) in NeedsOf(process))
        {
            // Parts that the user's logic took in before do_process() count towards the need.
            bool Fits(Part part) => wanted is null || part.Class == wanted;
            parts.AddRange([.. station.InParts.Where(Fits).Except(parts).Take(count - parts.Count(Fits))]);
            var missing = count - parts.Count(Fits);
            for (; missing > 0 && !logic.IsYielding && station.Flow.TryTake(logic, wanted); missing--)
            {
                parts.Add(logic.Part!);
            }

            hasAll &= missing == 0;
        }

        return hasAll;
    }

    private Value SetUp(Logic logic)
    {
        var station = logic.Station;
        var last = logic.Station.LastProcess;
        station.LastProcess = process;
        var setup = station
            .Element.Class.Setups.Where(each => each.IsDue(last, process))
            .MaxBy(each => (each.After is null ? 0 : 1) + (each.Before is null ? 0 : 1));
        return setup is null ? default : new Cycle(setup.Process).Run(logic);
    }

    private Value CallCrew(Logic logic)
    {
        crew.AddRange(
            process.Crew.SelectMany(need =>
                Enumerable.Range(0, need.Value).Select(_ => new Command(CommandType.Work, need.Key, logic.Station))
            )
        );
        if (crew.Count == 0)
        {
            return default;
        }

        logic.Do(ElementState.Waiting);
        crew.ForEach(logic.Simulation.Dispatcher.Request);
        var wait = new Wait(WaitKind.Crew) { Cycle = this };
        return logic.WaitUntil(wait, () => crew.TrueForAll(request => request.IsAttended));
    }

    private Value Spend(Logic logic)
    {
        foreach (var request in crew)
        {
            logic.Crew.Add(request.AssignedTo!);
            request.AssignedTo!.Worker.Helps = logic.Station;
        }

        // This also holds the work from its start, if a labor has stopped since it came.
        logic.Station.Refresh();
        var time = process == Plain ? logic.Station.Element.Number(ElementProperties.CycleTime) : process.Time?.Draw();
        return logic.Spend(time ?? 0, process.IsSetup ? ElementState.Setup : ElementState.Busy);
    }

    private void Finish(Logic logic)
    {
        logic.Simulation.CountsOf(process).Completed++;
        logic.Crew.Clear();
        logic.Station.Refresh();
        foreach (var request in crew)
        {
            request.IsAttended = false;
            request.AssignedTo!.Worker.Helps = null;
            request.AssignedTo.Activity = ElementState.Idle;
            request.AssignedTo.Poke();
        }
    }

    private void Produce(Logic logic)
    {
        var station = logic.Station;
        var simulation = logic.Simulation;
        parts.RemoveAll(part => part.Holder != station);
        var bornAt = parts.Select(part => part.BornAt).DefaultIfEmpty(simulation.Calendar.Now).Min();

        // A part that went in, and is of a class that comes out, is the same part.
        var kept =
            process.Products.Count == 0
                ? parts
                :
                [
                    .. process.Products.SelectMany(product =>
                        parts.Where(part => part.Class == product.Key).Take(product.Value)
                    ),
                ];
        parts.Except(kept).ToList().ForEach(part => simulation.Destroy(part, PartFate.Consumed));
        var made = process.Products.SelectMany(product =>
            Enumerable.Repeat(product.Key, product.Value - kept.Count(part => part.Class == product.Key))
        );
        List<Part> products = [.. kept, .. made.Select(product => simulation.Create(product, station, bornAt))];

        var isRejected =
            process.RejectionPercent > 0 && simulation.Random[0].NextDouble() * 100 < process.RejectionPercent;
        simulation.CountsOf(process).Rejected += isRejected ? 1 : 0;
        logic.Part = isRejected ? null : products.FirstOrDefault();

        // Raised first, so that those who wait for it see the products before the next element takes them.
        simulation.Raise(ModelEvent.ProcessDone, station, logic.Part);
        products.ForEach(isRejected ? part => simulation.Destroy(part, PartFate.Scrapped) : station.Flow.Pass);
    }
}
