using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

internal enum PlaceKind
{
    Register,

    /// <summary>Slot number <c>Key</c> of the aggregate in <c>Base</c>.</summary>
    Slot,

    /// <summary>The element of the array in <c>Base</c> whose index is in register <c>Key</c>.</summary>
    Element,

    /// <summary>The slot whose address is in <c>Base</c>.</summary>
    Indirect,
}

/// <summary>Where a variable, element or field is, once the code that finds it has been emitted.</summary>
internal readonly record struct Place(
    PlaceKind Kind,
    SclType Type,
    int Base,
    int Key = 0,
    SourceLocation? Subject = null
);

internal static class Places
{
    /// <summary>Returns the register that holds the value: <paramref name="into"/> if one is given.</summary>
    public static int Load(this FunctionBuilder code, Place place, int? into = null)
    {
        if (place.Kind == PlaceKind.Register && (into ?? place.Base) == place.Base)
        {
            return place.Base;
        }

        var result = into ?? code.AddTemporaries(1);
        var isNumber = place.Type.IsNumber;
        var op = place.Kind switch
        {
            PlaceKind.Register => isNumber ? OpCode.MoveNumber : OpCode.Move,
            PlaceKind.Slot => isNumber ? OpCode.LoadNumberSlot : OpCode.LoadSlot,
            PlaceKind.Element => isNumber ? OpCode.LoadNumberElement : OpCode.LoadElement,
            _ => isNumber ? OpCode.LoadNumberIndirect : OpCode.LoadIndirect,
        };
        code.Emit(op, result, place.Base, place.Key, place.Subject);
        return result;
    }

    public static void Store(this FunctionBuilder code, Place place, int value)
    {
        if (place.Type.IsAggregate)
        {
            code.Emit(OpCode.CopyAggregate, code.Load(place), value);
        }
        else if (place.Kind == PlaceKind.Register)
        {
            code.Load(place with { Base = value }, into: place.Base);
        }
        else
        {
            var isNumber = place.Type.IsNumber;
            var op = place.Kind switch
            {
                PlaceKind.Slot => isNumber ? OpCode.StoreNumberSlot : OpCode.StoreSlot,
                PlaceKind.Element => isNumber ? OpCode.StoreNumberElement : OpCode.StoreElement,
                _ => isNumber ? OpCode.StoreNumberIndirect : OpCode.StoreIndirect,
            };
            code.Emit(op, value, place.Base, place.Key, place.Subject);
        }
    }

    /// <summary>What a <c>Var</c> parameter gets: an address, or for an aggregate its own slots.</summary>
    public static void LoadReference(this FunctionBuilder code, Place place, int into)
    {
        if (place.Type.IsAggregate)
        {
            code.Load(place, into);
            return;
        }

        var op = place.Kind switch
        {
            PlaceKind.Register => OpCode.AddressOfRegister,
            PlaceKind.Slot => OpCode.AddressOfSlot,
            PlaceKind.Element => OpCode.AddressOfElement,
            _ => OpCode.Move,
        };
        code.Emit(op, into, place.Base, place.Key, place.Subject);
    }
}
