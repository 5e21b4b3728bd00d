namespace LogicTools.ProModel.Engine;

/// <summary>A unit that was taken from its owner, whose times stand still until it is back.</summary>
/// <param name="Need">Null unless the unit was taken for a request that is still open.</param>
/// <param name="HadCome">It was with its owner, and not on its way there.</param>
internal sealed record Loan(ResourceUnit Unit, Actor Owner, int Priority, Need? Need, bool HadCome)
{
    /// <summary>The unit has gone off shift, so any other of its resource may carry the work on.</summary>
    public bool TakesAnyUnit { get; init; }
}

/// <summary>
/// The units that one actor is owed. It gets them all back at once, or two owners could each hold what the other is
/// owed.
/// </summary>
internal sealed class Loans(Actor owner)
{
    private readonly List<Loan> all = [];

    public IReadOnlyList<Loan> All => all;

    /// <summary>The owner has lost its location too, and wants nothing back until it has that again.</summary>
    public bool AreDeferred { get; private set; }

    public void Add(Loan loan)
    {
        all.Add(loan);
        loan.Unit.Resource.Loans.Add(loan);
        if (loan.TakesAnyUnit)
        {
            loan.Unit.Resource.ReviewSoon();
        }
    }

    /// <summary>Lets others have all that the owner holds, until <see cref="Reclaim"/>.</summary>
    public void LendAll()
    {
        AreDeferred = true;
        foreach (var unit in owner.Holdings.FindAll(unit => unit.Owner == owner))
        {
            unit.Evict();
            unit.ReviewSoon();
        }
    }

    public void Reclaim()
    {
        AreDeferred = false;
        ReviewSoon();
    }

    /// <summary>The owner no longer wants the units that were taken from one need.</summary>
    public void Forgive(Need need) => Forgive(all.FindAll(loan => loan.Need == need));

    public void Forgive(ResourceUnit unit) => Forgive(all.FindAll(loan => loan.Unit == unit));

    public void ForgiveAll() => Forgive([.. all]);

    public bool CanBeRepaid() => FindUnits() is not null;

    public void Repay()
    {
        var units = FindUnits()!;
        var loans = all.ToArray();
        foreach (var loan in loans)
        {
            Strike(loan);
        }

        foreach (var (index, loan) in loans.Index())
        {
            owner.Holdings[owner.Holdings.IndexOf(loan.Unit)] = units[index];
            units[index].GoBack(loan);
        }
    }

    private void Forgive(List<Loan> loans)
    {
        foreach (var loan in loans)
        {
            Strike(loan);
            owner.LetGo(loan.Unit);
            owner.Release();
        }

        // The rest may all be free.
        ReviewSoon();
    }

    private void ReviewSoon() => all.ForEach(static loan => loan.Unit.Resource.ReviewSoon());

    private void Strike(Loan loan)
    {
        all.Remove(loan);
        loan.Unit.Resource.Loans.Remove(loan);
    }

    /// <summary>A free unit for each loan, in their order. Null when one is missing.</summary>
    private List<ResourceUnit>? FindUnits()
    {
        if (AreDeferred)
        {
            return null;
        }

        List<ResourceUnit> found = [];
        foreach (var loan in all)
        {
            var unit = loan.Unit.IsFree || !loan.TakesAnyUnit ? loan.Unit : FindStandIn(loan, found);
            if (unit is not { IsFree: true })
            {
                return null;
            }

            found.Add(unit);
        }

        return found;
    }

    private ResourceUnit? FindStandIn(Loan loan, List<ResourceUnit> found) =>
        Array.Find(
            loan.Unit.Resource.Units,
            unit => unit.IsFree && !found.Contains(unit) && !owner.Holdings.Contains(unit)
        );
}
