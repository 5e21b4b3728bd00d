namespace LogicTools.Core;

public static class Workers
{
    /// <summary>Room for the deepest code that the limits allow. A thread of the pool has 1 MB on Windows.</summary>
    private const int StackBytes = 16 << 20;

    public static Thread NewThread(Action work) => new(work.Invoke, StackBytes) { IsBackground = true };

    /// <summary>Does something for each number from 0, on all cores, and throws the first failure.</summary>
    public static void ForEach(int count, Action<int> work)
    {
        var taken = -1;
        System.Runtime.ExceptionServices.ExceptionDispatchInfo? failure = null;
        void Work()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref taken) is var index && index < count)
                {
                    work(index);
                }
            }
            catch (Exception error)
            {
                failure ??= System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(error);
            }
        }

        var threads = Enumerable
            .Range(0, Math.Min(count, Environment.ProcessorCount))
            .Select(_ => NewThread(Work))
            .ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        failure?.Throw();
    }
}
