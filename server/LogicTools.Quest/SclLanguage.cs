using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Editing;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest;

/// <summary>DELMIA QUEST's Simulation Control Language, as the hosts see it.</summary>
public sealed class SclLanguage : ILanguage, IExternWriter, IInstallationReader, IEngine
{
    public string Id => "scl";

    public string FileDescription =>
        "SCL in .scl, .scl.src and .inc files, and in .txt files under LOGICS, SCLMACROS or USERDEF";

    public IReadOnlyList<Rule> Rules => field ??= [.. SclRules.All, .. BclRules.OfCommands, IgnoredBclResultRule.Rule];

    public bool MayClaim(string path) => SclFiles.MayBeScl(path);

    public bool Claims(SourceFile file) => SclFiles.IsScl(file);

    public bool IsLibrary(FolderListing folder) => SclFiles.IsLibrary(folder);

    public IDocument Analyze(WorkspaceSnapshot snapshot, SourceFile file) =>
        SclFiles.IsSiemens(file) ? new SiemensDocument(file) : new SclDocument(snapshot, file);

    public bool IsInstallation(FolderListing folder) =>
        folder.Folders.Contains("SYSDEF", StringComparer.OrdinalIgnoreCase);

    public Vocabulary Learn(WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files) =>
        Installation.Learn(snapshot, files);

    public string WriteExterns(WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files)
    {
        var subroutines = files
            .SelectMany(file =>
                FileScope
                    .Of(snapshot, file)
                    .Subroutines.Where(subroutine => subroutine.Location.File == file && !subroutine.Header.IsBroken)
            )
            .DistinctBy(subroutine => subroutine.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return subroutines.Count == 0
            ? ""
            : Externs.Section(subroutines, Externs.StyleFor(SclProject.Of(snapshot, files[0]), files[0]), "\n");
    }

    public string ExternCaveat(WorkspaceSnapshot snapshot, SourceFile file) =>
        Externs.Caveat(SclProject.Of(snapshot, file), file);

    public IEnumerable<Diagnostic> FindUnreadableHeads(SourceFile file) =>
        from subroutine in SyntaxTree.Of(file).Subroutines
        where subroutine.Header.IsBroken
        from finding in SyntaxTree
            .Of(file)
            .Diagnostics.Where(finding => finding.Location.Span.Touches(subroutine.Header.Span))
        select finding;

    public IReadOnlyList<TextEdit> AddMissingExterns(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.Analyze(file) is SclDocument { Model: var model }
        && MissingExternRule
            .UndeclaredCalls(model)
            .Where(call => call.Location.File == file)
            .Select(call => call.Subroutine)
            .ToList()
            is [_, ..] missing
            ? [Externs.Insertion(model.Unit.Project, file, missing)]
            : [];

    public IRun Prepare(WorkspaceSnapshot snapshot, SourceFile program, RunOptions options, RunServices services)
    {
        if (SclFiles.IsSiemens(program))
        {
            throw new LaunchException($"cannot run {program.Name}: it looks like Siemens PLC code, not QUEST's SCL");
        }

        (snapshot, program) = QuestLaunch.Adjust(snapshot, program, options);
        return MacroLauncher.Prepare(SclModel.Of(snapshot, program), options, services);
    }

    public Design DesignOf(Launch launch) => QuestLaunch.DesignOf(launch);

    public SourceLocation? PlaceBreakpoint(WorkspaceSnapshot snapshot, SourceFile file, int line) =>
        StopPlaces.AtOrAfter(file, line);

    public IEnumerable<SourceLocation> Coverable(WorkspaceSnapshot snapshot, SourceFile file) =>
        StopPlaces.Statements(file);
}
