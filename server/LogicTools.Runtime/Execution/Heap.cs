using LogicTools.Core.Text;
using LogicTools.Runtime.Bytecode;

namespace LogicTools.Runtime.Execution;

/// <summary>What a pointer points to. It outlives its freeing, so that a later use can say where that was.</summary>
public sealed class HeapBlock(int id, Value[] slots)
{
    /// <summary>
    /// Counts allocations from 1, and stands in for an address, so that output is the same in every run.
    /// </summary>
    public int Id => id;

    /// <summary>Null once freed.</summary>
    public Value[]? Slots { get; internal set; } = slots;

    public SourceLocation? FreedAt { get; internal set; }
}

/// <summary>Allocates for logic, and stops a run that would take the machine's memory.</summary>
internal sealed class Heap
{
    private const int LongestText = 100_000_000;
    private const long MostBytes = 2L << 30;
    private const long BytesBetweenChecks = 64 << 20;
    private const int SlotBytes = 16;

    private long bytesUntilCheck = BytesBetweenChecks;
    private int blocks;

    public Value[] Create(Shape shape)
    {
        if (shape.Size > Shape.Largest)
        {
            throw new LogicException(
                $"one variable can hold at most {Shape.Largest:N0} values, and this one needs more"
            );
        }

        Charge((shape.Size + 4) * SlotBytes);
        return shape.Create();
    }

    public HeapBlock Allocate(Shape shape) => new(++blocks, Create(shape));

    public Value[] Clone(Value[] source)
    {
        Charge(source.Length * SlotBytes);
        Value[] copy = [.. source];
        foreach (ref var slot in copy.AsSpan())
        {
            if (slot.Reference is Value[] nested)
            {
                slot.Reference = Clone(nested);
            }
        }

        return copy;
    }

    public static void Copy(Value[] target, Value[] source)
    {
        if (target.Length != source.Length)
        {
            throw new LogicException(
                $"an array of {Wording.Count(source.Length, "element")} cannot be copied to one of {target.Length:N0}"
            );
        }

        for (var index = 0; index < source.Length; index++)
        {
            if (source[index].Reference is Value[] nested)
            {
                Copy(target[index].Slots, nested);
            }
            else
            {
                target[index] = source[index];
            }
        }
    }

    public string Concatenate(string left, string right)
    {
        if ((long)left.Length + right.Length > LongestText)
        {
            throw new LogicException($"a string can hold at most {LongestText:N0} characters");
        }

        Charge(2L * (left.Length + right.Length));
        return left + right;
    }

    private void Charge(long bytes)
    {
        if ((bytesUntilCheck -= bytes) > 0)
        {
            return;
        }

        bytesUntilCheck = BytesBetweenChecks;
        if (
            GC.GetTotalMemory(forceFullCollection: false) > MostBytes
            && GC.GetTotalMemory(forceFullCollection: true) > MostBytes
        )
        {
            throw new LogicException($"the run holds more than {MostBytes >> 30} GB of data");
        }
    }
}
