using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>An array. Its cells lie with the last index changing fastest.</summary>
internal sealed class ModelArray
{
    private readonly Plant plant;
    private int? firstVariable;

    public ModelArray(Plant plant, Symbol symbol)
    {
        (this.plant, Symbol) = (plant, symbol);
        var sizes = plant.Model[symbol.Record!, "dimensions"]!;
        Sizes =
        [
            .. (sizes is Sequence list ? list.Items : [sizes]).Select(size =>
                (int)plant.Compiler.FormulaOf(size, symbol.Record!.Table["dimensions"]).Of(plant.Main)
            ),
        ];
        var count = Sizes.Aggregate(1.0, (product, size) => product * size);
        Cells =
            count <= Shape.Largest
                ? plant.Machine.Create(Shape.Array((int)count, null))
                : throw new LogicException($"an array can have at most {Shape.Largest:N0} cells").At(sizes.Site);
    }

    public Symbol Symbol { get; }
    public int[] Sizes { get; }

    /// <summary>A cell of an expression array may hold a <see cref="Formula"/>.</summary>
    public Value[] Cells { get; }
    public Signal Signal { get; } = new();
    public bool HoldsText => Symbol.Type == DataType.String;

    public int OffsetOf(ReadOnlySpan<Value> indexes)
    {
        var offset = 0;
        for (var dimension = 0; dimension < Sizes.Length; dimension++)
        {
            var index = indexes[dimension].Real;
            if (!(index >= 1 && index < Sizes[dimension] + 1.0))
            {
                throw new LogicException(
                    $"index {Numbers.Text(index)} is out of range for '{Symbol.Name}', whose {(Sizes.Length > 1 ? $"dimension {dimension + 1} has" : "cells are")} 1 to {Sizes[dimension]}"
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
        Cells[offset] = HoldsText ? Value.Of(value.Reference) : Value.Of(Numbers.Fit(value.Real, Symbol.Type == DataType.Integer));
        if (firstVariable is { } first)
        {
            plant.Variables[first + offset].Set(Cells[offset].Real);
        }

        Signal.Raise();
    }

    public void MapTo(int? variable) =>
        firstVariable =
            variable + Cells.Length > plant.Variables.Length || (HoldsText && variable is not null)
                ? throw new LogicException(
                    $"'{Symbol.Name}' needs {Wording.Count(Cells.Length, "number variable")} in a row, from '{plant.Variables[variable!.Value].Symbol.Name}' on"
                )
                : variable;
}
