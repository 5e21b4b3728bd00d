using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Automation;

/// <summary>What every method returns.</summary>
internal sealed record Answer(int Code, object? Value = null, string? Message = null)
{
    /// <summary>The answer for a statistic. A mean over no observations has no value, and a message says why.</summary>
    public static Answer OfStatistic(Func<double?> read)
    {
        var answer = Of(() => read());
        return answer is { Code: 0, Value: null } ? answer with { Message = "there are no observations" } : answer;
    }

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
        catch (ArgumentException error) when (error.ParamName == "path")
        {
            return new((int)ResultCode.Other, null, "the file name is missing, or cannot be a path");
        }
        catch (Exception error)
            when (error is LogicException or LaunchException or ArgumentException || FileFaults.IsFileFault(error))
        {
            return new((int)ResultCode.Other, null, error.Message);
        }
    }

    /// <summary>For work that puts a client's text into the model, which must still load once it is saved.</summary>
    public static Answer AfterStoring(string? text, Action<string> store) =>
        text?.Contains('\0') == true
            ? new((int)ResultCode.ValueNotApplicable, null, "a model cannot hold a NUL character")
            : After(() => store(text ?? ""));

    public static Answer After(Action work) =>
        Of(() =>
        {
            work();
            return null;
        });
}
