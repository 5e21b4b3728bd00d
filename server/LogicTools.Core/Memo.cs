using System.Collections.Concurrent;

namespace LogicTools.Core;

/// <summary>Values that are computed once, however many threads ask at the same time.</summary>
internal sealed class Memo<TKey>(IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Entry> entries = new(comparer);

    public IEnumerable<(TKey Key, object? Value)> Known =>
        entries.Where(each => each.Value.IsHeld).Select(each => (each.Key, each.Value.Value));

    public T Get<T>(TKey key, Func<T> compute)
    {
        var entry = entries.GetOrAdd(key, static _ => new());
        if (entry.IsHeld && entry.Value is T known)
        {
            return known;
        }

        lock (entry)
        {
            if (!entry.IsHeld)
            {
                entry.Value = entry.Released?.Target ?? compute();
                entry.IsHeld = true;
            }

            return (T)entry.Value!;
        }
    }

    /// <summary>
    /// Holds each value by a weak reference from now on. One that is asked for again is kept from then on.
    /// </summary>
    public void Release()
    {
        foreach (var (_, entry) in entries)
        {
            // A value that is still being computed has a caller waiting for it, so it is left alone.
            if (entry.IsHeld)
            {
                lock (entry)
                {
                    entry.Released = new(entry.Value ?? entry.Released?.Target);
                    entry.IsHeld = false;
                    entry.Value = null;
                }
            }
        }
    }

    private sealed class Entry
    {
        private volatile bool isHeld;

        public bool IsHeld
        {
            get => isHeld;
            set => isHeld = value;
        }

        public object? Value { get; set; }

        public WeakReference? Released { get; set; }
    }
}
