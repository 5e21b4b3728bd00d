using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// The trips of one crane. A trip runs the exit logic of the node that it leaves, claims its way in the bay, and runs
/// the entry logic of its goal. Its goal may change at any of these steps.
/// </summary>
internal sealed class Crane
{
    private readonly ResourceUnit unit;
    private readonly Network network;
    private readonly CraneBay bay;
    private readonly MotionPlan plan;
    private readonly Calendar calendar;
    private readonly Axis hoist;
    private readonly Alarm stop;
    private Trip? trip;
    private bool isInNodeLogic;
    private bool isBeingPushed;

    public Crane(ResourceUnit unit, Network network, MotionPlan plan)
    {
        this.unit = unit;
        this.network = network;
        this.plan = plan;
        bay = network.Bay!;
        calendar = unit.Plant.Calendar;
        var home = bay[network.Nodes[plan.HomeNode]];
        HomeRail = home.Rail;
        Bridge = new(calendar, home.Rail);
        hoist = new(calendar, home.Bridge);
        stop = new(Stop);
        bay.Add(this);
    }

    public string Name => unit.Name;
    public double HomeRail { get; }
    public Axis Bridge { get; }
    public Drive BridgeDrive { get; private set; }

    /// <summary>Whom an error names.</summary>
    public Actor Asker => unit.Owner ?? unit.Runner;

    public CraneRank Rank
    {
        get
        {
            if (isInNodeLogic)
            {
                return CraneRank.Immovable;
            }

            if (trip is not null)
            {
                return trip.IsToPark ? CraneRank.Parking : CraneRank.OnTask;
            }

            return unit.IsFree ? CraneRank.Idle : CraneRank.Immovable;
        }
    }

    /// <summary>Of two with the same rank, the lower was the first to set out, and has the right of way.</summary>
    public long Claim => trip?.Claim ?? 0;

    /// <summary>Where its bridge would go if it were alone.</summary>
    public double Wish =>
        Rank switch
        {
            CraneRank.OnTask or CraneRank.Parking => bay[trip!.Goal].Rail,
            CraneRank.Idle => Bridge.Position,
            _ => Bridge.Target,
        };

    private Journey Journey => unit.Runner.Journey;

    /// <summary>One that has been pushed aside belongs to the nearest node, but is not at it.</summary>
    public bool StandsAt(PathNode node) =>
        !Bridge.IsMoving
        && !hoist.IsMoving
        && IsNear(Bridge.Target, bay[node].Rail)
        && IsNear(hoist.Target, bay[node].Bridge);

    public void Go(PathNode goal, Action<Actor> then, Entity? carried)
    {
        var isToPark = unit.States.Current == UnitState.TravelToPark;
        if (!isToPark)
        {
            bay.RequireReach(this, goal);
        }

        var wasAtRest = trip is null;
        trip = new(goal, then, isToPark, carried, unit.Plant.NextSerial());
        Journey.Register(Journey.At!, goal);
        if (isInNodeLogic)
        {
            return;
        }

        if (wasAtRest && plan.AtNodes[Journey.At!.Index].ExitLogic is { } exitLogic && StandsAt(Journey.At))
        {
            isInNodeLogic = true;
            unit.Runner.Wake(runner => runner.Run(exitLogic, _ => SetOut()));
        }
        else
        {
            SetOut();
        }
    }

    /// <param name="fastest">Distance a tick, when a slower bridge is ahead.</param>
    public void SendBridge(double target, double fastest)
    {
        // A move that goes on as it was does not start from rest again.
        if (!IsNear(target, Bridge.Target) || Math.Abs(Bridge.Velocity) > fastest + CraneBay.Tolerance)
        {
            var distance = Math.Abs(target - Bridge.Position);
            if (trip is null)
            {
                isBeingPushed = true;
                BridgeDrive = DriveOf(plan.Drive, carried: null);
            }

            var ticks = Math.Max(BridgeDrive.TicksFor(distance, Asker), Calendar.ToTicks(distance / fastest));
            Bridge.MoveTo(target, ticks);
        }

        SetAlarm();
    }

    private static bool IsNear(double one, double other) => Math.Abs(one - other) <= CraneBay.Tolerance;

    private Drive DriveOf(DrivePlan drive, Entity? carried) =>
        new(
            carried is null ? drive.SpeedEmpty.Of(unit.Runner) : drive.SpeedFull.Of(carried),
            drive.Acceleration.Of(unit.Runner),
            drive.Deceleration.Of(unit.Runner)
        );

    // The hoist goes straight to its goal, whatever holds up the bridge.
    private void SetOut()
    {
        var goal = bay[trip!.Goal];
        isInNodeLogic = false;
        isBeingPushed = false;
        BridgeDrive = DriveOf(plan.Drive, trip.Carried);
        var hoistDrive = DriveOf(plan.HoistDrive!, trip.Carried);
        var along = Math.Abs(goal.Rail - Bridge.Position);
        var across = Math.Abs(goal.Bridge - hoist.Position);
        hoist.MoveTo(goal.Bridge, hoistDrive.TicksFor(across, Asker));
        Bridge.MoveTo(Bridge.Position, ticks: 0);
        trip.DueAt = Math.Max(hoist.ArrivesAt, calendar.Now + BridgeDrive.TicksFor(along, Asker));
        trip.Distance = double.Hypot(along, across);
        bay.Plan();
    }

    // A crane on a task that is held up needs no alarm: the bay plans again when the way may be free.
    private void SetAlarm()
    {
        var isBoundForGoal = trip is not null && IsNear(Bridge.Target, bay[trip.Goal].Rail);
        var stopsShort = trip?.IsToPark ?? isBeingPushed;
        if (isInNodeLogic || !(isBoundForGoal || stopsShort))
        {
            stop.Cancel();
            return;
        }

        var dueAt = Math.Max(Math.Max(Bridge.ArrivesAt, isBoundForGoal ? hoist.ArrivesAt : 0), calendar.Now);
        if (!stop.IsSet || stop.DueAt != dueAt)
        {
            stop.Cancel();
            calendar.Set(stop, dueAt - calendar.Now);
        }
    }

    private void Stop()
    {
        if (trip is null)
        {
            isBeingPushed = false;
            Journey.Register(NearestNode(), goal: null);
            unit.ReviewSoon();
        }
        else if (StandsAt(trip.Goal))
        {
            Arrive(trip);
        }
        else
        {
            Journey.Register(NearestNode(), trip.Goal);
            unit.Runner.Resume(_ => End(trip));
        }
    }

    private void Arrive(Trip ended)
    {
        unit.BlockedTicks += Math.Max(calendar.Now - ended.DueAt, 0);
        unit.Distance += ended.Distance;
        ended.Goal.Entries++;
        Journey.Register(ended.Goal, ended.Goal);
        isInNodeLogic = true;
        unit.Runner.Resume(runner => runner.Run(plan.AtNodes[ended.Goal.Index].EntryLogic, _ => End(ended)));
    }

    private void End(Trip ended)
    {
        if (trip != ended)
        {
            SetOut();
            return;
        }

        trip = null;
        isInNodeLogic = false;
        Journey.Register(Journey.At!, goal: null);
        unit.Runner.Next = ended.Then;
        bay.Plan();
    }

    private PathNode NearestNode() =>
        network
            .Nodes.OrderBy(node => Math.Abs(bay[node].Rail - Bridge.Target))
            .ThenBy(node => Math.Abs(bay[node].Bridge - hoist.Target))
            .First();

    private sealed class Trip(PathNode goal, Action<Actor> then, bool isToPark, Entity? carried, long claim)
    {
        public PathNode Goal => goal;
        public Action<Actor> Then => then;
        public bool IsToPark => isToPark;
        public Entity? Carried => carried;
        public long Claim => claim;

        /// <summary>When it would end if the crane were alone in its bay.</summary>
        public long DueAt { get; set; }
        public double Distance { get; set; }
    }
}
