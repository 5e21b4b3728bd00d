using System.Runtime.InteropServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>A <c>Get</c> or a <c>Use</c> in progress. Each actor has one, and uses it again.</summary>
internal sealed class ResourceRequest(Actor owner)
{
    private readonly List<Need> needs = [];
    private ulong[] alternatives = [];
    private ulong committed;
    private ulong done;
    private int count;
    private int running;
    private bool isJoint;
    private bool isParked;
    private Action<Actor> then = Actor.ContinueLogic;

    public Actor Owner => owner;
    public ReadOnlySpan<Need> Needs => CollectionsMarshal.AsSpan(needs)[..count];

    /// <summary>Its owner waits for units, or for the time of a <c>Use</c>.</summary>
    public bool IsOpen => isParked;
    public bool IsWaiting => isParked && running == 0;

    public long WorkLeft
    {
        get
        {
            var most = 0L;
            foreach (var need in running > 0 ? Needs : [])
            {
                most = Math.Max(most, need.Timer.Remaining ?? 0);
            }

            return most;
        }
    }

    public void Clear() => count = 0;

    public void Add(Resource resource, int quantity, int priority, long? ticks)
    {
        if (count == needs.Count)
        {
            needs.Add(new(this, count));
        }

        needs[count++].Set(resource, quantity, priority, ticks);
    }

    /// <summary>Parks the owner, unless it gets all at once.</summary>
    /// <param name="sets">Each set of needs that would satisfy it, as bits.</param>
    public void Submit(ulong[] sets, bool jointly, Action<Actor> next)
    {
        alternatives = sets;
        isJoint = jointly;
        then = next;
        committed = 0;
        done = 0;
        isParked = false;
        var mayPreempt = false;
        foreach (var need in Needs)
        {
            done |= need.Quantity == 0 ? need.Bit : 0;
            mayPreempt |= need.Priority >= Levels.Step;
            if (need.Quantity > need.Resource.Units.Length && need.Resource.Units.Length > 0 && sets.Length == 1)
            {
                throw new LogicException(
                    $"'{need.Resource.Name}' has only {Wording.Count(need.Resource.Units.Length, "unit")}, so "
                        + $"{need.Quantity:N0} never come"
                );
            }
        }

        foreach (var need in Needs)
        {
            TryTake(need, mayPreempt: false);
        }

        foreach (var need in mayPreempt ? Needs : [])
        {
            TryTake(need, mayPreempt: true);
        }

        if (IsMet())
        {
            if (next != Actor.ContinueLogic)
            {
                owner.Park(next);
            }

            return;
        }

        isParked = true;
        owner.Park();
        if (running == 0)
        {
            owner.BeginWaiting();
        }

        foreach (var need in Needs)
        {
            if (need.Missing > 0 && (Viable().Any & need.Bit) != 0)
            {
                need.Resource.Waiting.Add(need.Ticket, need.Priority, owner.Plant.NextSerial());
            }
        }
    }

    /// <summary>
    /// What every remaining alternative needs is taken unit by unit. Anything else is taken whole, and that rules other
    /// alternatives out.
    /// </summary>
    public bool TryTake(Need need, bool mayPreempt)
    {
        var (any, all) = Viable();
        if (need.Missing == 0 || (any & need.Bit) == 0 || IsMet())
        {
            return false;
        }

        var taken =
            isJoint ? FindWholeSet(need, mayPreempt)
            : need.Resource.CountFor(need, mayPreempt) >= ((all & need.Bit) != 0 ? 1 : need.Missing) ? need.Bit
            : 0;
        committed |= taken;
        any = Viable().Any;
        foreach (var each in Needs)
        {
            for (
                var units =
                    (taken & each.Bit) == 0 ? 0 : Math.Min(each.Missing, each.Resource.CountFor(each, mayPreempt));
                units > 0;
                units--
            )
            {
                each.Missing--;
                each.Resource.Pick(each).Take(each);
            }

            if (each.Missing == 0 || (any & each.Bit) == 0)
            {
                each.Ticket.Withdraw();
            }
        }

        return taken != 0;
    }

    public void BeginUse(Need need)
    {
        if (need.Ticks is not { } ticks)
        {
            foreach (var unit in owner.Holdings)
            {
                if (unit.IsHeldFor(need))
                {
                    unit.ForgetNeed();
                }
            }

            Complete(need, isOwnEvent: false);
            return;
        }

        need.Timer.IsPaused = owner.IsSuspended;
        need.Timer.Start(ticks);
        if (running++ == 0)
        {
            owner.BeginWork();
        }
    }

    public void EndUse(Need need)
    {
        if (--running == 0)
        {
            owner.EndWork();
            owner.BeginWaiting();
        }

        for (var index = owner.Holdings.Count - 1; index >= 0; index--)
        {
            if (index < owner.Holdings.Count && owner.Holdings[index].IsHeldFor(need))
            {
                owner.Holdings[index].Free();
            }
        }

        Complete(need, isOwnEvent: true);
    }

    public void Pause(bool isPaused)
    {
        foreach (var need in Needs)
        {
            need.Timer.IsPaused = isPaused;
        }
    }

    public void Cancel()
    {
        foreach (var need in Needs)
        {
            need.Ticket.Withdraw();
            need.Timer.Cancel();
        }

        running = 0;
        isParked = false;
    }

    private void Complete(Need need, bool isOwnEvent)
    {
        done |= need.Bit;
        if (!isParked || !IsMet())
        {
            return;
        }

        Cancel();
        if (isOwnEvent && !owner.IsSuspended)
        {
            owner.Resume(then);
        }
        else
        {
            owner.Wake(then);
        }
    }

    private bool IsMet()
    {
        foreach (var set in alternatives)
        {
            if ((set & committed) == committed && (set & done) == set)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The needs that some, and that all, of the remaining alternatives have.</summary>
    private (ulong Any, ulong All) Viable()
    {
        var any = 0UL;
        var all = ulong.MaxValue;
        foreach (var set in alternatives)
        {
            if ((set & committed) == committed)
            {
                any = any | set;
                all = all & set;
            }
        }

        return (any, all);
    }

    private ulong FindWholeSet(Need need, bool mayPreempt)
    {
        foreach (var set in alternatives)
        {
            var isThere = (set & need.Bit) != 0 && committed == 0;
            foreach (var each in Needs)
            {
                var wanted = 0;
                foreach (var other in Needs)
                {
                    wanted += (set & other.Bit) != 0 && other.Resource == each.Resource ? other.Missing : 0;
                }

                isThere &= (set & each.Bit) == 0 || each.Resource.CountFor(each, mayPreempt) >= wanted;
            }

            if (isThere)
            {
                return set;
            }
        }

        return 0;
    }
}
