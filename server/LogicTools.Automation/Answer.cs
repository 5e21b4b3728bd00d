using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.Automation;

/// <summary>What every method returns.</summary>
internal sealed record Answer(int Code, object? Value = null, string? Message = null)
{
    public static Answer Of(Func<object?> work)
    {
        try
        {
            return new(0, work());
        }
        catch (AutomationException error)
        {
            return new((int)error.Code, null, error.Message);
        }
        catch (Exception error)
            when (error
                    is LogicException
                        or LaunchException
                        or IOException
                        or UnauthorizedAccessException
                        or InvalidDataException
                        or ArgumentException
            )
        {
            return new((int)ResultCode.Other, null, error.Message);
        }
    }

    public static Answer After(Action work) =>
        Of(() =>
        {
            work();
            return null;
        });
}
