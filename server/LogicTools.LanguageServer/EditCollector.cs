namespace LogicTools.LanguageServer;

/// <summary>
/// Collects garbage when an edit arrives, before the runtime would. Between two analyses that is nearly free; in the
/// middle of the next, it would have to move a whole tree.
/// </summary>
internal sealed class EditCollector
{
    private const long SlackBytes = 16 << 20;

    private long mostBytes = 2 * SlackBytes;
    private long allocatedAtLastCollection;

    // What a running request holds survives into an older generation. The runtime collects those only along with a
    // collection of its own, and with ours so frequent it never starts one. So we go deeper when the heap has grown.
    public void Collect()
    {
        var allocated = GC.GetTotalAllocatedBytes();
        if (allocated - allocatedAtLastCollection < SlackBytes)
        {
            return;
        }

        allocatedAtLastCollection = allocated;
        for (var generation = 0; generation <= GC.MaxGeneration; generation++)
        {
            // Unless they are moved together, a few survivors keep a whole region of the heap in use.
            GC.Collect(generation, GCCollectionMode.Forced, blocking: true, compacting: true);
            var bytes = GC.GetTotalMemory(forceFullCollection: false);
            if (generation == GC.MaxGeneration)
            {
                mostBytes = (2 * bytes) + SlackBytes;
            }
            else if (bytes <= mostBytes)
            {
                return;
            }
        }
    }
}
