using System.Runtime.CompilerServices;

namespace LogicTools.Runtime.Scheduling;

/// <summary>First in, first out. It does less than the library's queue, which counts at each event.</summary>
public sealed class RingBuffer<T>
    where T : struct
{
    // The length is a power of 2, so that a mask wraps an index round.
    private T[] ring = new T[4];
    private int head;

    public int Count { get; private set; }

    /// <summary>There must be one.</summary>
    public T First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ring[head];
    }

    public IEnumerable<T> All
    {
        get
        {
            for (var index = 0; index < Count; index++)
            {
                yield return ring[(head + index) & (ring.Length - 1)];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == ring.Length)
        {
            Grow();
        }

        ring[(head + Count++) & (ring.Length - 1)] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T TakeFirst()
    {
        var first = ring[head];
        head = (head + 1) & (ring.Length - 1);
        Count--;
        return first;
    }

    private void Grow()
    {
        var larger = new T[2 * ring.Length];
        Array.Copy(ring, head, larger, 0, ring.Length - head);
        Array.Copy(ring, 0, larger, ring.Length - head, head);
        ring = larger;
        head = 0;
    }
}
