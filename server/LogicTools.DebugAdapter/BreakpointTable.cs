using System.Globalization;
using LogicTools.Core.Files;
using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

internal sealed record BreakpointStatus(int Id, bool Verified, int? Line, string? Message);

/// <summary>
/// The editor's breakpoints, each moved to where it will stop or refused with a reason. They may come before the
/// launch.
/// </summary>
internal sealed class BreakpointTable
{
    private const string NotInRun = "No code in this file is part of this run.";

    private readonly Dictionary<string, List<(int Id, WantedBreakpoint Wanted)>> inFiles = new(Paths.Comparer);
    private readonly Dictionary<string, List<Breakpoint>> placed = new(Paths.Comparer);
    private readonly List<(string Name, Probe Probe)> variables = [];

    /// <summary>
    /// For each file or kind, the breakpoints as the editor last sent them, and as it was last told of them.
    /// </summary>
    private readonly Dictionary<string, List<(int Id, WantedBreakpoint Wanted)>> known = new(Paths.Comparer);
    private (bool OnError, bool OnFailedCommand) faults = (true, false);
    private Debuggee? debuggee;
    private int lastId;

    public required WorkspaceSnapshot Snapshot { get; set; }

    /// <summary>Those in a file.</summary>
    public List<BreakpointStatus> Set(SetBreakpointsArguments arguments, ClientConventions client)
    {
        var path = ClientConventions.FullPath(
            arguments.Source?.Path ?? throw new RequestException("the breakpoints have no source path")
        );
        var wanted =
            arguments.Breakpoints?.OfType<WantedBreakpoint>()
            ?? arguments.Lines?.Select(line => new WantedBreakpoint { Line = line })
            ?? [];
        inFiles[path] = Numbered(Snapshot.RealPath(path), wanted);
        return Place(path, client);
    }

    public List<BreakpointStatus> SetOnFunctions(SetBreakpointsArguments arguments) =>
        Replace(
            "functions",
            Numbered("functions", arguments.Breakpoints),
            (wanted, blank) =>
                string.IsNullOrWhiteSpace(wanted.Name)
                    ? (null, null, "It has no name.")
                    : (blank with { FunctionName = wanted.Name.Trim().TrimEnd('(', ')') }, null, null)
        );

    public List<BreakpointStatus> SetOnData(SetBreakpointsArguments arguments) =>
        Replace(
            "data",
            Numbered("data", arguments.Breakpoints),
            (wanted, blank) =>
                int.TryParse(wanted.DataId, CultureInfo.InvariantCulture, out var index)
                && index >= 0
                && index < variables.Count
                    ? (blank with { Data = variables[index] }, null, null)
                    : (null, null, "That variable belongs to another session.")
        );

    public void SetOnFaults(string[] filters)
    {
        faults = (filters.Contains("error"), filters.Contains("bcl"));
        Publish();
    }

    /// <summary>The id by which the editor can ask for a breakpoint on a variable.</summary>
    public string IdOf(string name, Probe probe)
    {
        lock (variables)
        {
            variables.Add((name, probe));
            return $"{variables.Count - 1}";
        }
    }

    /// <summary>
    /// Hands the breakpoints to a run, whose files may have changed. Returns those whose place or state has changed
    /// since the editor was last told.
    /// </summary>
    public List<BreakpointStatus> Attach(Debuggee launched, ClientConventions client)
    {
        var isRestart = debuggee is not null;
        debuggee = launched;
        Publish();
        return
        [
            .. inFiles
                .Keys.SelectMany(path => Place(path, client))
                .Where(status => isRestart || status.Message == NotInRun),
        ];
    }

    // An editor sends the whole list after any change. An unchanged breakpoint keeps its id, and so its hit count.
    private List<(int, WantedBreakpoint)> Numbered(string group, IEnumerable<WantedBreakpoint?>? all)
    {
        var earlier = known.GetValueOrDefault(group) ?? [];
        List<(int, WantedBreakpoint)> numbered = [];
        foreach (var wanted in (all ?? []).OfType<WantedBreakpoint>())
        {
            var index = earlier.FindIndex(each => each.Wanted == wanted);
            var id = index < 0 ? ++lastId : earlier[index].Id;
            earlier.RemoveAll(each => each.Id == id);
            numbered.Add((id, wanted));
        }

        return numbered;
    }

    private List<BreakpointStatus> Place(string path, ClientConventions client)
    {
        // A file that logic includes may have any name, so try each language on one that none claims.
        var file = Snapshot.GetFile(path);
        ILanguage[] languages =
            file is null ? []
            : Snapshot.LanguageOf(file) is { } own ? [own]
            : [.. Snapshot.Languages.All];
        return Replace(
            Snapshot.RealPath(path),
            inFiles[path],
            (wanted, blank) =>
                file is null ? (null, wanted.Line, "This file cannot be read.")
                : debuggee?.MayReach(file) == false ? (null, wanted.Line, NotInRun)
                : languages
                    .OfType<IEngine>()
                    .Select(engine => engine.PlaceBreakpoint(Snapshot, file, client.LineIndex(wanted.Line)))
                    .FirstOrDefault(place => place is not null)
                    is { } stop
                    ? (blank with { Place = (Snapshot.RealPath(path), stop.Span.Start) }, client.Line(stop), null)
                : (null, wanted.Line, "No statement runs at or after this line.")
        );
    }

    private List<BreakpointStatus> Replace(
        string group,
        List<(int Id, WantedBreakpoint Wanted)> all,
        Func<WantedBreakpoint, Breakpoint, (Breakpoint? Bound, int? Line, string? Refusal)> bind
    )
    {
        List<BreakpointStatus> statuses = [];
        placed[group] = [];
        known[group] = [.. all];
        foreach (var (id, wanted) in all)
        {
            var hitTest = string.IsNullOrWhiteSpace(wanted.HitCondition)
                ? null
                : Breakpoint.ReadHitTest(wanted.HitCondition);
            var (bound, line, refusal) = bind(
                wanted,
                new(id)
                {
                    Condition = wanted.Condition,
                    HitTest = hitTest,
                    LogMessage = wanted.LogMessage,
                }
            );
            refusal ??=
                hitTest is null && !string.IsNullOrWhiteSpace(wanted.HitCondition)
                    ? "Write a hit count as 5, >= 5 or % 5."
                    : null;
            statuses.Add(new(id, refusal is null, line, refusal));
            known[group].Add((id, wanted with { Line = line ?? wanted.Line }));
            if (refusal is null)
            {
                placed[group].Add(bound!);
            }
        }

        Publish();
        return statuses;
    }

    private void Publish() =>
        debuggee?.StopAt(new([.. placed.Values.SelectMany(group => group)], faults.OnError, faults.OnFailedCommand));
}
