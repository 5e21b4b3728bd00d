using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>What an entity's time counts as.</summary>
internal enum Activity
{
    Moving,
    Waiting,
    Operating,
    Blocked,
}

/// <summary>
/// Something that runs logic in a model. Between logics it goes through steps of the engine's own. Each step names the
/// next, and one loop takes them, so that no chain of steps grows the stack. Steps are static lambdas, which allocate
/// nothing.
/// </summary>
internal class Actor : Fiber
{
    public static readonly Action<Actor> ContinueLogic = static actor =>
    {
        actor.Plant.Running = actor;
        actor.Plant.Machine.Run(actor);
        if (!actor.IsParked)
        {
            actor.Next = actor.AfterLogic;
        }
    };

    private static readonly Action<Actor> EndWorkAndContinue = static actor =>
    {
        actor.EndWork();
        actor.Next = ContinueLogic;
    };

    private int suspensions;

    /// <param name="id">
    /// Given for one that only a debugger may need, so that the others' are the same in every replay.
    /// </param>
    public Actor(Plant plant, string name = "", int? id = null)
        : base(id ?? plant.NewFiberId(), name, plant)
    {
        Plant = plant;
        Principal = this;
        Timer = new StepTimer(this);
    }

    public Plant Plant { get; }
    public Countdown Timer { get; }

    /// <summary>Whose attributes, place and resources its logic sees.</summary>
    public Actor Principal { get; set; }
    public Station? Station { get; set; }
    public ResourceUnit? Unit { get; init; }

    /// <summary>The step to take at once.</summary>
    public Action<Actor>? Next { get; set; }

    /// <summary>The step to take when the timer runs out.</summary>
    public Action<Actor>? Later { get; set; }
    public Action<Actor>? AfterLogic { get; set; }

    /// <summary>Its place among the plant's living actors; -1 when it is not alive.</summary>
    public int IndexAmongLiving { get; set; } = -1;
    public long Number { get; set; }

    /// <summary>Oldest first. A unit that has been preempted keeps its place, with another owner.</summary>
    public List<ResourceUnit> Holdings => Held ??= [];
    public List<ResourceUnit>? Held { get; private set; }

    /// <summary>Units that were taken from it, and have not come back.</summary>
    public Loans Loans => Owed ??= new(this);
    public Loans? Owed { get; private set; }
    public ResourceRequest Request => LastRequest ??= new(this);
    public ResourceRequest? LastRequest { get; private set; }

    public Journey Journey
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => field ??= new(this);
    }

    public List<Ticket<Actor>> Listening => field ??= [];
    public long ListeningSince { get; set; }

    /// <summary>It is in a <c>Wait</c>, or in the time of a <c>Use</c>.</summary>
    public bool IsWorking { get; private set; }
    public bool IsSuspended => suspensions > 0;

    /// <summary>The ticks of work that are left; with none, there is nothing to preempt.</summary>
    public long WorkLeft => IsWorking ? Math.Max(Timer.Remaining ?? 0, LastRequest?.WorkLeft ?? 0) : 0;

    /// <summary>It is at work of the kind that lets a higher priority take its resources.</summary>
    public virtual bool IsAtWork => WorkLeft > 0;

    /// <summary>No priority can take anything from it.</summary>
    public virtual bool KeepsResources => false;
    public override bool HasEnded => IndexAmongLiving < 0;
    public override Whereabouts? Whereabouts => new(Plant.Clock, Plant.Time.Unit, Name, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resume(Action<Actor>? step)
    {
        for (; step is not null; step = Next)
        {
            Next = null;
            step(this);
        }
    }

    /// <summary>Takes the step as soon as the present event is over, before anything else that is due now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WakeFirst(Action<Actor> step)
    {
        Later = step;
        Timer.StartAtOnce(Tie.First);
    }

    /// <summary>Takes the step after all that is due now.</summary>
    public void Wake(Action<Actor> step) => Sleep(0, step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sleep(long ticks, Action<Actor> step)
    {
        Later = step;
        Timer.Start(ticks);
    }

    /// <summary>For a time in the model's logic. One of 0 lets all else of this instant go first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wait(long ticks, Action<Actor> step)
    {
        Later = step;
        if (ticks == 0)
        {
            Timer.StartAtOnce(Tie.Last);
        }
        else
        {
            Timer.Start(ticks);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(Function? logic, Action<Actor> then, ReadOnlySpan<Value> arguments = default)
    {
        if (logic is not null)
        {
            Push(logic, arguments);
            AfterLogic = then;
        }

        Next = logic is null ? then : ContinueLogic;
    }

    /// <summary>For a statement: stops the logic where it is, and takes a step of the engine's instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Park(Action<Actor>? step = null)
    {
        IsParked = true;
        Next = step;
    }

    /// <summary>For a statement: ends the logic, and takes a step of the engine's instead.</summary>
    public void Abandon(Action<Actor>? step)
    {
        Unwind();
        Park(step);
    }

    /// <summary>For a statement: lets all that is due now go first.</summary>
    public void Yield()
    {
        Park();
        Wake(ContinueLogic);
    }

    /// <summary>For a statement: stops the logic for a time of work.</summary>
    public void Work(long ticks) => Work(ticks, EndWorkAndContinue);

    /// <param name="then">Must call <see cref="EndWork"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Work(long ticks, Action<Actor> then)
    {
        Park();
        Wait(ticks, then);
        BeginWork();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public virtual void BeginWork()
    {
        IsWorking = true;
        OfferToPreemptors();
    }

    public virtual void EndWork() => IsWorking = false;

    /// <summary>It starts to wait for something other than time.</summary>
    public virtual void BeginWaiting() { }

    /// <summary>Stops its times, until as many calls of <see cref="Release"/>.</summary>
    public void Suspend()
    {
        SettleResourceCosts();
        if (suspensions++ == 0)
        {
            OnSuspension(true);
        }
    }

    public void Release()
    {
        SettleResourceCosts();
        if (--suspensions == 0)
        {
            OnSuspension(false);
            OfferToPreemptors();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SettleResourceCosts()
    {
        if (Held is { Count: > 0 })
        {
            foreach (var unit in Held)
            {
                unit.Settle();
            }
        }
    }

    public virtual void Charge(double resourceCost)
    {
        if (Station is not null)
        {
            Station.ResourceCost += resourceCost;
        }
    }

    /// <summary>Gives back what it holds, or so many units of one resource, the latest first.</summary>
    public void Free(Resource? resource = null, int count = int.MaxValue)
    {
        for (var index = (Held?.Count ?? 0) - 1; index >= 0 && count > 0; index--)
        {
            var unit = Held![index];
            if (resource is not null && unit.Resource != resource)
            {
                continue;
            }

            // A unit may have been taken from it at the very instant at which its work ended.
            count--;
            if (unit.Owner == this)
            {
                unit.Free();
            }
            else
            {
                Loans.Forgive(unit);
            }
        }
    }

    /// <summary>Strikes a unit off its holdings. It is most often the latest.</summary>
    public void LetGo(ResourceUnit unit)
    {
        var index = Held!.Count - 1;
        while (Held[index] != unit)
        {
            index--;
        }

        Held.RemoveAt(index);
    }

    /// <summary>Hands over what it holds, or so many units of one resource.</summary>
    public void GiveTo(Actor heir, Resource? resource = null, int count = int.MaxValue)
    {
        for (var index = 0; index < Held?.Count && count > 0; index++)
        {
            if (Held[index] is var unit && unit.Owner == this && (resource ?? unit.Resource) == unit.Resource)
            {
                count--;
                Held.RemoveAt(index--);
                unit.ChangeOwner(heir);
            }
        }
    }

    public void RequireNoHoldings(string when)
    {
        if (Held is [var unit, ..])
        {
            throw Error($"'{unit.Resource.Name}' is still held {when}; free it first");
        }
    }

    public LogicException Error(string message, SourceLocation? place = null) =>
        new LogicException(message).At(this, place);

    protected virtual void OnSuspension(bool isSuspended)
    {
        Timer.IsPaused = isSuspended;
        LastRequest?.Pause(isSuspended);
    }

    /// <summary>What could not be preempted until now may be wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected virtual void OfferToPreemptors()
    {
        if (Held is { Count: > 0 })
        {
            foreach (var unit in Held)
            {
                unit.Resource.ReviewIfWanted(unit);
            }
        }
    }

    private sealed class StepTimer(Actor actor) : Countdown(actor.Plant.Calendar)
    {
        protected override void Ring() => actor.Resume(actor.Later);
    }
}
