using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Compiler;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Plan;
using LogicTools.ProModel.Rules;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Running;

/// <summary>Gets a ProModel file ready to run, or says why it cannot.</summary>
internal static class RunPreparer
{
    public static IRun Prepare(
        WorkspaceSnapshot snapshot,
        CheckedModel source,
        RunOptions options,
        RunServices services
    )
    {
        if (options.Entry is not null)
        {
            throw new LaunchException("a ProModel model has no entry to choose: it runs whole");
        }

        // The replications of a scenario, and a debugger's replays, all get the same plan.
        var scenario = new ScenarioKey(source, string.Join('\0', options.Macros), services.IsObserved);
        var (plan, isObserved) = snapshot.Derive(scenario, () => Compile(source, options.Macros, services.IsObserved));
        RequireTime(plan, "--run-length", options.RunLength);
        RequireTime(plan, "--warmup", options.Warmup);
        RequireTime(plan, "an interval", options.Reporting?.Interval);
        var host = new ModelHost(services.Host, source.Model.Text.File, explains: options.Trial.Replication == 1);
        return new ProModelRun(new(plan, options, services with { Host = host, IsObserved = isObserved }));
    }

    private static CompiledScenario Compile(
        CheckedModel written,
        IReadOnlyDictionary<string, string> macros,
        bool isObserved
    )
    {
        var model = written.Model;
        if (macros.Keys.FirstOrDefault(name => model.Names.Find(name)?.Is != NameKind.Macro) is { } unknown)
        {
            var meant = Spelling.Closest(unknown, model.Names[NameKind.Macro].Select(macro => macro.Name));
            throw new LaunchException($"the model has no macro {Wording.Quote(unknown)}{Spelling.Hint(meant)}");
        }

        ModelDesign.CheckRanges(model, macros);
        var source = macros.Count == 0 ? written : written.WithMacros(macros);
        LaunchException.ThrowIfErrors(source.RunProblems);
        EngineLimits.Require(model.Root);
        if (model.Text.Omissions.Count > 0)
        {
            throw new LaunchException(
                "not run, because part of the listing is not understood; "
                    + "'logictools convert' makes a file that you can complete",
                [.. model.Text.Omissions.Select(omission => omission.Finding)]
            );
        }

        // A Trace statement needs statements that announce themselves.
        isObserved |= source.Uses("Trace");
        return new(PlanCompiler.Compile(source.Model, source.Loose, isObserved), isObserved);
    }

    private static void RequireTime(ModelPlan plan, string flag, string? time)
    {
        if (time is not null && !IsTime(plan, time))
        {
            throw new LaunchException($"{flag} needs a time such as \"8 hr\" or \"90 min\", not {Wording.Quote(time)}");
        }
    }

    private static bool IsTime(ModelPlan plan, string text)
    {
        try
        {
            return !string.IsNullOrWhiteSpace(text) && plan.Data.CompileTime(text, "option").Constant >= 0;
        }
        catch (LogicException)
        {
            return false;
        }
    }

    private sealed record ScenarioKey(CheckedModel Source, string Macros, bool IsObserved);

    private sealed record CompiledScenario(ModelPlan Plan, bool IsObserved);
}
