using System.Collections.Concurrent;

namespace LogicTools.Core;

internal static class Memo
{
    /// <summary>Computes the value once, however many threads ask at the same time.</summary>
    public static T Get<TKey, T>(ConcurrentDictionary<TKey, object> cache, TKey key, Func<T> compute)
        where TKey : notnull
    {
        if (!cache.TryGetValue(key, out var entry))
        {
            entry = cache.GetOrAdd(key, new Lazy<T>(compute));
        }

        return ((Lazy<T>)entry).Value;
    }
}
