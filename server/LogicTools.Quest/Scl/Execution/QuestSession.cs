using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Randomness;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>All that one run's logics share, as they would share one running QUEST.</summary>
internal sealed class QuestSession : IDisposable
{
    public QuestSession(SclProject project, RunOptions options, RunServices services)
    {
        Project = project;
        Services = services;
        Linker = new(this);
        Streams = new(services.Host);
        Random = new(options.Seed ?? 0);
    }

    public SclProject Project { get; }

    public RunServices Services { get; }

    public IHost Host => Services.Host;

    public Linker Linker { get; }

    public Streams Streams { get; }

    public RandomStreams Random { get; }

    public void Dispose() => Streams.Dispose();
}
