using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Bytecode;

/// <summary>
/// One slot. It has no tag and never boxes a number: the compiler knows each slot's type and picks the instruction.
/// All zeroes is 0, 0.0, the empty string and NULL at once.
/// </summary>
public struct Value
{
#pragma warning disable CA1051 // The machine writes one half of a slot at a time, in place.
    /// <summary>An integer, the bits of a real, or the index part of an address.</summary>
    public long Bits;

    /// <summary>
    /// A string, the slots of an array or structure, a heap block, a handle, or the slots part of an address.
    /// </summary>
    public object? Reference;
#pragma warning restore CA1051

    public readonly int Integer => (int)Bits;

    public double Real
    {
        readonly get => BitConverter.Int64BitsToDouble(Bits);
        set => Bits = BitConverter.DoubleToInt64Bits(value);
    }

    public readonly string Text => (string?)Reference ?? "";

    /// <summary>The parts of an array or structure.</summary>
    public readonly Value[] Slots => (Value[])Reference!;

    /// <summary>The slot that an address leads to.</summary>
    public readonly ref Value Target => ref Slots[Bits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Of(int integer) => new() { Bits = integer };

    /// <summary>Spares the write barrier when the reference stays the same, as it does for numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void CopyFrom(in Value other)
    {
        Bits = other.Bits;
        if (Reference != other.Reference)
        {
            Reference = other.Reference;
        }
    }

    public static Value Of(bool truth) => Of(truth ? 1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Of(double real) => new() { Real = real };

    public static Value Of(object? reference) => new() { Reference = reference };

    public static Value Address(Value[] slots, long index) => new() { Reference = slots, Bits = index };
}
