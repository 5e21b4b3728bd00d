using LogicTools.Core.Text;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// An operation that is one <c>Wait</c>, the commonest kind. The engine does it without running code.
/// </summary>
internal sealed class LoneWait(LoneWaitPlan plan)
{
    private readonly double ticks = plan.Ticks;
    private readonly Sampler? sampler = plan.Draw is { } draw ? new(draw.Distribution) : null;
    private readonly double[] arguments = [.. plan.Draw?.Arguments ?? []];

    public SourceLocation Source => plan.Source;

    public long NextTicks(Entity entity)
    {
        if (sampler is null)
        {
            return Calendar.ToTicks(ticks);
        }

        try
        {
            return Calendar.ToTicks(sampler.Draw(entity.Plant.Streams, arguments) * ticks);
        }
        catch (LogicException error)
        {
            throw error.At(entity, plan.Draw!.Source);
        }
    }
}
