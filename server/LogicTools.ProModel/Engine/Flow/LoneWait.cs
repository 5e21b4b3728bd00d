using System.Runtime.CompilerServices;
using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// An operation that is one <c>Wait</c>, the commonest kind. The engine does it without running code.
/// </summary>
internal sealed class LoneWait(LoneWaitPlan plan)
{
    private readonly long ticks = Calendar.ToTicks(plan.Ticks);
    private readonly DrawnTime? drawn = plan.Drawn is null ? null : new(plan.Drawn);

    public SourceLocation Source => plan.Source;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NextTicks(Entity entity) => drawn is null ? ticks : drawn.NextTicks(entity);
}
