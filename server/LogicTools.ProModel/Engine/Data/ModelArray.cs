using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>An array. Its cells lie with the last index changing fastest.</summary>
internal sealed class ModelArray
{
    private readonly Plant plant;
    private int? firstVariable;

    public ModelArray(Plant plant, ArrayPlan plan, int index)
    {
        this.plant = plant;
        Plan = plan;
        Index = index;
        Sizes = [.. plan.Sizes.Select(size => (int)plant.ValueOf(size))];
        var count = Sizes.Aggregate(1.0, (product, size) => product * size);
        if (count > Shape.Largest)
        {
            throw new LogicException($"an array can have at most {Shape.Largest:N0} cells").At(plan.SizesSource);
        }

        Cells = plant.Machine.Create(Shape.Array((int)count, null));
    }

    public ArrayPlan Plan { get; }
    public int Index { get; }
    public int[] Sizes { get; }

    /// <summary>A cell of an expression array may hold a <see cref="Formula"/>.</summary>
    public Value[] Cells { get; }
    public Signal Signal { get; } = new();

    /// <summary>Is told the offset of each cell that is set.</summary>
    public Action<int>? CellChanged { get; set; }
    public bool HoldsText => Plan.Type == DataType.String;

    public int OffsetOf(ReadOnlySpan<Value> indexes)
    {
        var offset = 0;
        for (var dimension = 0; dimension < Sizes.Length; dimension++)
        {
            var index = indexes[dimension].Real;
            if (!(index >= 1 && index < Sizes[dimension] + 1.0))
            {
                throw new LogicException(
                    $"index {Numbers.Text(index)} is out of range for '{Plan.Name}', whose "
                        + $"{(Sizes.Length > 1 ? $"dimension {dimension + 1} has" : "cells are")} 1 to "
                        + $"{Sizes[dimension]}"
                );
            }

            offset = (offset * Sizes[dimension]) + (int)index - 1;
        }

        return offset;
    }

    public Value Get(int offset, Actor reader) =>
        firstVariable is { } first ? plant.Globals[first + offset]
        : Cells[offset].Reference is Formula formula ? Value.Of(formula.Of(reader.Principal))
        : Cells[offset];

    public void Set(int offset, Value value)
    {
        Cells[offset] = HoldsText
            ? Value.Of(value.Reference)
            : Value.Of(Numbers.Fit(value.Real, Plan.Type == DataType.Integer));
        if (firstVariable is { } first)
        {
            plant.Variables[first + offset].Set(Cells[offset].Real);
        }

        CellChanged?.Invoke(offset);
        Signal.Raise();
    }

    /// <summary>Ties the cells to the variables from this one on; with none, unties them.</summary>
    public void MapTo(int? variable)
    {
        if (variable is { } first && (HoldsText || first + Cells.Length > plant.Variables.Length))
        {
            var needed = Wording.Count(Cells.Length, "number variable");
            throw new LogicException(
                $"'{Plan.Name}' needs {needed} in a row, from '{plant.Variables[first].Plan.Name}' on"
            );
        }

        firstVariable = variable;
    }

    /// <summary>Gives it the cells of the replication before, if it is kept, or else those that it imports.</summary>
    public void Fill()
    {
        var carried = plant.Options.Trial.Carried;
        if (
            Plan.IsKept
            && !Plan.HoldsExpressions
            && carried.GetValueOrDefault(Plan.Name) is Value[] kept
            && kept.Length == Cells.Length
        )
        {
            kept.CopyTo(Cells, 0);
        }
        else
        {
            plant.Sheets.Import(this);
        }

        if (Plan.IsKept)
        {
            carried[Plan.Name] = Cells;
        }
    }
}
