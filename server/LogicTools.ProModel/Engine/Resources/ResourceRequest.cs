using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>Which units a request may take. Each includes those before it.</summary>
internal enum Reach
{
    /// <summary>Free, and not on their way to park.</summary>
    Resting,
    Free,
    Preemptible,
}

/// <summary>A <c>Get</c> or a <c>Use</c> in progress. Each actor has one, and uses it again.</summary>
internal sealed class ResourceRequest(Actor owner)
{
    private Need[] needs = [];
    private int count;
    private Alternatives alternatives;

    /// <summary>The needs that have been met, as bits.</summary>
    private ulong done;

    /// <summary>How many parts of a <c>Use</c> are in their time.</summary>
    private int running;
    private bool isJoint;
    private Action<Actor> then = Actor.ContinueLogic;

    public Actor Owner => owner;

    public ReadOnlySpan<Need> Needs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(needs, 0, count);
    }

    /// <summary>Its owner waits for units, or for the time of a <c>Use</c>.</summary>
    public bool IsOpen { get; private set; }
    public bool IsWaiting => IsOpen && running == 0;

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
        if (count == needs.Length)
        {
            needs = [.. needs, new(this, count)];
        }

        needs[count++].Set(resource, quantity, priority, ticks);
    }

    /// <summary>Parks the owner, unless it gets all at once.</summary>
    /// <param name="sets">Each set of needs that would satisfy it, as bits.</param>
    public void Submit(ulong[] sets, bool jointly, Action<Actor> next)
    {
        alternatives.Reset(sets);
        isJoint = jointly;
        then = next;
        done = 0;
        IsOpen = false;
        var mayPreempt = false;
        foreach (var need in Needs)
        {
            done |= need.Quantity == 0 ? need.Bit : 0;
            mayPreempt |= need.Priority >= Levels.Step;
            if (need.Quantity > need.Resource.Units.Length && sets.Length == 1)
            {
                RequireEnoughUnits(need);
            }
        }

        // Of two alternatives, one that stands idle goes before one that is travelling home.
        if (sets.Length > 1)
        {
            TakeAll(Reach.Resting);
        }

        TakeAll(Reach.Free);
        if (mayPreempt)
        {
            TakeAll(Reach.Preemptible);
        }

        if (!alternatives.AreMetBy(done))
        {
            Wait();
        }
        else if (!ReferenceEquals(next, Actor.ContinueLogic))
        {
            owner.Park(next);
        }
    }

    /// <summary>
    /// What every remaining alternative needs is taken unit by unit. Anything else is taken whole, and that rules other
    /// alternatives out. An owner whose times are stopped takes nothing, or it might hold what it waits for.
    /// </summary>
    public bool TryTake(Need need, Reach reach)
    {
        if (need.Missing == 0 || (alternatives.Possible & need.Bit) == 0)
        {
            return false;
        }

        if (owner.IsSuspended || alternatives.AreMetBy(done))
        {
            return false;
        }

        var chosen = isJoint ? FindWholeSet(need, reach) : FindPart(need, reach);
        if (chosen == 0)
        {
            return false;
        }

        alternatives.Begin(chosen);
        foreach (var each in Needs)
        {
            while ((chosen & each.Bit) != 0 && each.Missing > 0 && each.Resource.Pick(each, reach) is { } unit)
            {
                each.Missing--;
                unit.Take(each);
            }

            if (each.Missing == 0 || (alternatives.Possible & each.Bit) == 0)
            {
                each.Ticket.Withdraw();
            }
        }

        return true;
    }

    /// <summary>All the units of a part of a <c>Get</c> have come.</summary>
    public void EndGet(Need need)
    {
        foreach (var unit in owner.Holdings)
        {
            if (unit.IsHeldFor(need))
            {
                unit.ForgetNeed();
            }
        }

        Complete(need, isOwnEvent: false);
    }

    /// <summary>The first unit of a part of a <c>Use</c> has come.</summary>
    public void BeginUse()
    {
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

        Release(need);
        Complete(need, isOwnEvent: true);
    }

    public void Pause(bool isPaused)
    {
        foreach (var need in Needs)
        {
            need.Timer.IsPaused = isPaused;
            if (!isPaused && need.Ticket.List is not null)
            {
                need.Resource.ReviewSoon();
            }
        }
    }

    /// <summary>Gives up the request, and frees what it has taken and not yet handed over for good.</summary>
    public void Cancel()
    {
        var wasOpen = IsOpen;
        Close();
        foreach (var need in wasOpen ? Needs : [])
        {
            Release(need);
        }
    }

    // With fewer units a Use only takes longer. A resource with none may be a scenario's way to switch it off.
    private static void RequireEnoughUnits(Need need)
    {
        var units = need.Resource.Units.Length;
        if (!need.IsUse && units > 0)
        {
            throw new LogicException(
                $"'{need.Resource.Name}' has only {Wording.Count(units, "unit")}, so {need.Quantity:N0} never come"
            );
        }
    }

    private void TakeAll(Reach reach)
    {
        foreach (var need in Needs)
        {
            TryTake(need, reach);
        }
    }

    private void Wait()
    {
        IsOpen = true;
        owner.Park();
        if (running == 0)
        {
            owner.BeginWaiting();
        }

        foreach (var need in Needs)
        {
            if (need.Missing > 0 && (alternatives.Possible & need.Bit) != 0)
            {
                need.Resource.Waiting.Add(need.Ticket, need.Priority, owner.Plant.NextSerial());
            }
        }
    }

    /// <summary>The need wants no more units, and none of those that it has.</summary>
    private void Release(Need need)
    {
        need.Missing = 0;
        need.Ticket.Withdraw();
        if (owner.IsSuspended)
        {
            owner.Loans.Forgive(need);
        }

        // A unit that is freed may at once be taken for another part of this request, which changes the list.
        var held = owner.Holdings;
        for (var index = held.Count - 1; index >= 0; index--)
        {
            if (index < held.Count && held[index].IsHeldFor(need))
            {
                held[index].Free();
            }
        }
    }

    private void Close()
    {
        foreach (var need in Needs)
        {
            need.Ticket.Withdraw();
            need.Timer.Cancel();
        }

        running = 0;
        IsOpen = false;
    }

    private void Complete(Need need, bool isOwnEvent)
    {
        done |= need.Bit;
        if (!IsOpen || !alternatives.AreMetBy(done))
        {
            return;
        }

        Close();
        if (isOwnEvent && !owner.IsSuspended)
        {
            owner.Resume(then);
        }
        else
        {
            owner.Wake(then);
        }
    }

    private ulong FindPart(Need need, Reach reach)
    {
        var least = (alternatives.Certain & need.Bit) != 0 ? 1 : need.Missing;
        return need.Resource.Has(least, need, reach) ? need.Bit : 0;
    }

    private ulong FindWholeSet(Need need, Reach reach)
    {
        foreach (var set in alternatives.IsUntouched ? alternatives.Sets : [])
        {
            if ((set & need.Bit) != 0 && IsAllThere(set, reach))
            {
                return set;
            }
        }

        return 0;
    }

    private bool IsAllThere(ulong set, Reach reach)
    {
        foreach (var need in Needs)
        {
            // Two parts may name one resource.
            var wanted = 0;
            foreach (var other in Needs)
            {
                wanted += (set & other.Bit) != 0 && other.Resource == need.Resource ? other.Missing : 0;
            }

            if ((set & need.Bit) != 0 && !need.Resource.Has(wanted, need, reach))
            {
                return false;
            }
        }

        return true;
    }
}
