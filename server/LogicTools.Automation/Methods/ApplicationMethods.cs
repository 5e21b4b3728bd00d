using System.Text.Json;
using LogicTools.Core;
using LogicTools.Core.Workspaces;
using LogicTools.Reports;
using LogicTools.Runtime.Automation;
using StreamJsonRpc;

namespace LogicTools.Automation.Methods;

[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Style",
    "IDE0060",
    Justification = "The manual fixes the parameters."
)]
internal sealed class ApplicationMethods(LanguageSet languages, Client client, Simulator simulator, Action quit)
{
    private const int PauseMenu = 4816;
    private const int PrefixFlag = 8;

    private LoadedModel? loaded;

    internal LoadedModel Model =>
        loaded ?? throw new AutomationException(ResultCode.Other, "no model is loaded; call LoadModel or New");

    public static Answer GetVersion() => new(0, Product.Version);

    /// <summary>We always send events, so there is nothing to switch on.</summary>
    public static Answer GetEventsObject() => new(0);

    public Answer GetStatus() => new(0, (int)client.Status);

    public Answer New() => Load(() => LoadedModel.Empty(languages));

    public Answer LoadModel(string fileName) => Load(() => LoadedModel.Read(languages, fileName));

    public Answer Save() => Answer.After(() => Model.Save());

    public Answer SaveAs(string modelName) => Answer.After(() => Model.SaveAs(modelName));

    public Answer MergeModel(string fileName, double xPos = 0, double yPos = 0, string tag = "", int flags = 0) =>
        Answer.AfterStoring(
            tag,
            text =>
                Model.Merge(
                    LoadedModel.Read(languages, fileName),
                    name => (flags & PrefixFlag) != 0 ? text + name : name + text
                )
        );

    public Answer SetMacro(string macroName, JsonElement macroValue) =>
        Answer.AfterStoring(macroValue.ToString(), text => Model.SetMacro(macroName ?? "", text));

    public Answer Simulate() => Answer.After(() => simulator.Simulate(Model, withScenarios: false));

    public Answer RunScenarios() => Answer.After(() => simulator.Simulate(Model, withScenarios: true));

    public Answer EndReplication() => Answer.After(() => simulator.Control.End(endsAll: false));

    public Answer EndSimulation() => Answer.After(() => simulator.Control.End(endsAll: true));

    public Answer GetSimTime() => new(0, simulator.Control.Run?.Clock.Seconds ?? 0);

    public Answer Pause() => Answer.After(() => simulator.Control.SetPaused(true));

    public Answer Resume() => Answer.After(() => simulator.Control.SetPaused(false));

    public Answer PauseAt(double seconds) => Answer.After(() => simulator.Control.PauseAt(seconds));

    public Answer MenuCommand(int cmdNum, int lParam = 0) =>
        cmdNum == PauseMenu
            ? Answer.After(() => simulator.Control.SetPaused(null))
            : new(
                (int)ResultCode.NotImplemented,
                null,
                $"the only menu command is {PauseMenu}, which pauses and resumes"
            );

    public Answer SaveResults(string fileName) =>
        Answer.After(() => ResultsFile.Write(Path.GetFullPath(fileName), simulator.Results));

    [JsonRpcMethod("ExecuteBcl")]
    public Task<Answer> ExecuteBclAsync(string command) =>
        simulator.CommandAsync(
            command ?? "",
            () =>
            {
                if (loaded is { HasTables: true })
                {
                    throw new AutomationException(
                        ResultCode.MethodNotApplicable,
                        "BCL is for QUEST models, and a ProModel model is loaded"
                    );
                }

                return loaded ?? LoadedModel.Empty(languages, ".bcl");
            }
        );

    public Answer Quit()
    {
        client.Raise(ProModelEvent.Quit);
        quit();
        return new(0);
    }

    private Answer Load(Func<LoadedModel> read) =>
        Answer.After(() =>
        {
            simulator.Reset();
            loaded = null;
            client.Status = Status.Loading;
            try
            {
                loaded = read();
                client.Raise(ProModelEvent.Loaded);
            }
            finally
            {
                client.Status = loaded is null ? Status.LoadError : Status.Loaded;
            }
        });
}
