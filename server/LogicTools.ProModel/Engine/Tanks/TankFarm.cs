using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>A model's tanks, tied to the arrays through which its logic drives them.</summary>
internal sealed class TankFarm
{
    private readonly Plant plant;

    /// <summary>By the tank's cell in an array, from 0.</summary>
    private readonly Dictionary<int, Tank> tanks = [];

    public TankFarm(Plant plant)
    {
        this.plant = plant;
        foreach (var location in plant.Locations.Where(location => location.Plan.IsTank))
        {
            RequireNoEntities(location);
            tanks[location.Number - 1] = new(plant, location, plant.ValueOf(location.Plan.Capacity));
        }

        Watch("Tank_Level", static (tank, contents) => tank.SetContents(contents));
        Watch("Tank_State", static (tank, number) => tank.Enter(StateOf(number)));
    }

    /// <summary>The columns of <c>Tank_Statistics</c>, in which the tank subroutines keep sums of their own.</summary>
    private enum Column
    {
        LastChangeTime = 2,
        LevelArea = 3,
        Entries = 4,
        MostContents = 5,
        LastStateChangeTime = 6,
        FirstStateTime = 7,
        LastStateTime = 13,
    }

    /// <summary>Null for a location that is no tank.</summary>
    public Tank? TankAt(Location location) => tanks.GetValueOrDefault(location.Number - 1);

    public void Reset()
    {
        foreach (var (row, tank) in tanks)
        {
            tank.Reset();
            ResetOwnSums(row, tank);
        }
    }

    private static TankState StateOf(double number)
    {
        if (number is < 0 or > (int)TankState.ScheduledDown)
        {
            throw new LogicException($"a tank's state is from 0 to 7, not {Numbers.Text(number)}");
        }

        return (TankState)(int)number;
    }

    private void RequireNoEntities(Location tank)
    {
        if (plant.Plan.Processes.FirstOrDefault(process => process.Location == tank.Plan.Index) is { } process)
        {
            throw new LogicException($"'{tank.Name}' is a tank, which no entity can enter").At(process.Source);
        }
    }

    private ModelArray? ArrayNamed(string name, int dimensions) =>
        plant.Arrays.Find(array =>
            array.Plan.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            && array.Sizes.Length == dimensions
            && !array.HoldsText
        );

    private void Watch(string name, Action<Tank, double> tell)
    {
        if (ArrayNamed(name, dimensions: 1) is not { } array)
        {
            WarnOfMissing(name);
            return;
        }

        foreach (var (row, tank) in tanks)
        {
            if (row >= array.Cells.Length)
            {
                throw new LogicException(
                    $"the tank '{tank.Location.Name}' is location {row + 1}, so '{name}' needs that many cells"
                ).At(array.Plan.SizesSource);
            }

            tell(tank, array.Cells[row].Real);
        }

        array.CellChanged = row =>
        {
            if (tanks.TryGetValue(row, out var tank))
            {
                tell(tank, array.Cells[row].Real);
            }
        };
    }

    private void WarnOfMissing(string name)
    {
        if (plant.Options.Trial.Replication == 1)
        {
            plant.Host.Warn(
                $"warning: the model has tanks but no array '{name}', so their figures mean nothing; "
                    + "merge ProModel's tank submodel into it"
            );
        }
    }

    // Logic may read these sums, and ProModel resets them with the other statistics.
    private void ResetOwnSums(int row, Tank tank)
    {
        var sums = ArrayNamed("Tank_Statistics", dimensions: 2);
        if (sums is null || row >= sums.Sizes[0] || sums.Sizes[1] < (int)Column.LastStateTime)
        {
            return;
        }

        void Set(Column column, double value) => sums.Set((row * sums.Sizes[1]) + (int)column - 1, Value.Of(value));
        Set(Column.LastChangeTime, plant.Clock);
        Set(Column.LevelArea, 0);
        Set(Column.Entries, tank.Contents);
        Set(Column.MostContents, tank.Contents);
        Set(Column.LastStateChangeTime, plant.Clock);
        for (var column = Column.FirstStateTime; column <= Column.LastStateTime; column++)
        {
            Set(column, 0);
        }
    }
}
