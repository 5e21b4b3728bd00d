using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Rules;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Compiler;

/// <summary>
/// Compiles a bound model, which the checks have passed, into the plan that the engine runs. This is the only step that
/// knows both the names of the tables' fields and the engine's types, and the one place where defaults are filled in.
/// </summary>
internal static class PlanCompiler
{
    private const double DefaultTickSeconds = 0.06;
    private const double DefaultTickInSecondsModel = 0.01;

    /// <param name="loose">The logic of a <c>.pmlogic</c> file that is to run in the model.</param>
    /// <param name="isObserved">Whether statements announce themselves, for a debugger or a trace.</param>
    /// <exception cref="LaunchException">The model cannot be run.</exception>
    public static ModelPlan Compile(BoundModel model, BoundField? loose, bool isObserved)
    {
        var code = new LogicCompiler(model, TimeScaleOf(model), isObserved);
        var fields = new FieldCompiler(code);
        var data = new DataCompiler(fields);
        var flow = new FlowCompiler(fields);
        var floor = new FloorCompiler(fields);
        var files = data.Files();
        return new()
        {
            Sources = loose is null ? [model.Text.File] : [model.Text.File, loose.Value.File],
            Time = code.Time,
            Run = RunOf(code, fields, loose),
            Variables = data.Variables(),
            Attributes = data.Attributes(),
            Arrays = data.Arrays(),
            Files = files,
            Streams = data.Streams(),
            Functions = data.Functions(),
            Distributions = data.Distributions(),
            Entities = flow.Entities(),
            Locations = floor.Locations(),
            Networks = floor.Networks(),
            Resources = floor.Resources(),
            ResourceGroups = floor.ResourceGroups(),
            Processes = flow.Processes(),
            Arrivals = flow.Arrivals(),
            Shifts = new DowntimeCompiler(fields).Shifts(files),
            Data = code,
            Diagram = new(() => ModelDiagram.Of(model)),
        };
    }

    // Every constant time is compiled into ticks, so their length must be known first.
    private static TimeScale TimeScaleOf(BoundModel model)
    {
        var options = model.Text.Options;
        var unit = options.Word("time_units");
        var usual = new TimeScale(unit, unit == "sec" ? DefaultTickInSecondsModel : DefaultTickSeconds);
        if (model[options, "clock_precision"] is not { } precision)
        {
            return usual;
        }

        var ticks = ArgumentCompiler.ConstantOf(
            new(model, usual, isObserved: false),
            options.Table["clock_precision"],
            precision
        );
        var seconds = usual.InSeconds(ticks ?? 0);
        if (seconds is not (>= 1e-6 and <= 86_400))
        {
            var finding = InvalidTableRule.Rule.At(
                precision.Site,
                "one tick must be from 0.000001 sec to 1 day, as a number or a macro"
            );
            throw new LaunchException("not run, because of 1 error", [finding]);
        }

        return new(unit, seconds);
    }

    private static RunPlan RunOf(LogicCompiler code, FieldCompiler fields, BoundField? loose)
    {
        var model = code.Model;
        var options = model.Text.Options;
        var start = loose?.Node.Site ?? model.Root.Children.FirstOrDefault()?.Head ?? model.Root.Head;
        bool Uses(string statement) =>
            model
                .Fields.Append(loose)
                .Any(field => field?.Commands.Any(command => command.Form.Name == statement) == true);
        return new()
        {
            Length = fields.OptionalNumber(options, "run_length"),
            Warmup = fields.OptionalNumber(options, "warmup"),
            Reporting = options.Choice<ReportingMode>("reporting"),
            Interval = fields.OptionalNumber(options, "interval"),
            StartDate = options.Text("start") is { } date ? FieldFormats.ReadDate(date) : null,
            Initialization = fields.Logic(options, "initialization"),
            Termination = fields.Logic(options, "termination"),
            LooseLogic = loose is null ? null : code.LogicOf(loose),
            BetweenEvents = code.Placeholder("model", start),
            HasStopStatement = Uses("Stop"),
            HasWarmupStatement = Uses("Warmup"),
            HasCommonRandomNumbers = options.Is("common_random_numbers"),
            SkipsDowntimesOffShift = options.Is("skip_downtimes_off_shift"),
            EndsWhenIdle = options.Is("ends_when_idle"),
            ReportsCosts = !options.Is("disable_cost"),
            Doubts =
            [
                .. model.Root.All("doubt").Select(doubt => doubt.Text("reason") ?? ""),
                .. UnmarkedBlocks.Warnings(model),
            ],
        };
    }
}
