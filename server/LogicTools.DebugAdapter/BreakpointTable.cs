using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Debugging;
using LogicTools.Runtime.Running;

namespace LogicTools.DebugAdapter;

internal sealed record BreakpointStatus(int Id, bool Verified, int Line, string? Message);

/// <summary>The editor's breakpoints, each moved to where it will stop or refused with a reason. They may come before the launch.</summary>
internal sealed class BreakpointTable(WorkspaceSnapshot snapshot)
{
    private const string NotInRun = "No code in this file is part of this run.";

    private readonly Dictionary<string, (SourceFile File, List<(Breakpoint Breakpoint, BreakpointStatus Status)> Placed)> files = new(
        Paths.Comparer
    );
    private Debuggee? debuggee;
    private int lastId;

    public List<BreakpointStatus> Set(SetBreakpointsArguments arguments, ClientConventions client)
    {
        var path = ClientConventions.FullPath(arguments.Source?.Path ?? throw new RequestException("the breakpoints have no source path"));
        var wanted = arguments.Breakpoints?.OfType<SourceBreakpoint>()
            ?? arguments.Lines?.Select(line => new SourceBreakpoint(line, null))
            ?? [];
        BreakpointStatus Refused(SourceBreakpoint breakpoint, string reason) => new(++lastId, Verified: false, breakpoint.Line, reason);

        // A file that logic includes may have any name, so try each language on one that none claims.
        var file = snapshot.GetFile(path);
        ILanguage[] languages =
            file is null ? []
            : snapshot.LanguageOf(file) is { } own ? [own]
            : [.. snapshot.Languages.All];
        if (file is null || debuggee?.MayReach(file) == false)
        {
            return [.. wanted.Select(breakpoint => Refused(breakpoint, file is null ? "This file cannot be read." : NotInRun))];
        }

        List<BreakpointStatus> statuses = [];
        List<(Breakpoint Breakpoint, BreakpointStatus Status)> placed = [];
        foreach (var breakpoint in wanted)
        {
            var stop = languages
                .OfType<IEngine>()
                .Select(engine => engine.PlaceBreakpoint(snapshot, file, client.LineIndex(breakpoint.Line)))
                .FirstOrDefault(place => place is not null);
            statuses.Add(
                stop is null
                    ? Refused(breakpoint, "No statement runs at or after this line.")
                    : new(++lastId, Verified: true, client.Line(stop.Value), null)
            );
            if (stop is not null)
            {
                placed.Add((new(lastId, stop.Value.Start.Line, breakpoint.Condition), statuses[^1]));
            }
        }

        files[snapshot.RealPath(path)] = (file, placed);
        debuggee?.Debugger.SetBreakpoints(snapshot.RealPath(path), placed.Select(each => each.Breakpoint));
        return statuses;
    }

    /// <summary>Hands the breakpoints to a run, and returns those that turn out not to be in it.</summary>
    public List<BreakpointStatus> Attach(Debuggee launched)
    {
        debuggee = launched;
        foreach (var (path, (_, placed)) in files)
        {
            launched.Debugger.SetBreakpoints(path, placed.Select(each => each.Breakpoint));
        }

        return
        [
            .. files
                .Values.Where(each => !launched.MayReach(each.File))
                .SelectMany(each => each.Placed)
                .Select(each => each.Status with { Verified = false, Message = NotInRun }),
        ];
    }
}
