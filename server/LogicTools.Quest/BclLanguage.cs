using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Editing;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Rules;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest;

/// <summary>DELMIA QUEST's Batch Control Language, as the hosts see it.</summary>
public sealed class BclLanguage : ILanguage, IEngine
{
    public string Id => "bcl";

    public string FileDescription => "BCL in .bcl files, and in .txt files that hold its commands";

    public IReadOnlyList<Rule> Rules =>
        field ??= [.. BclRules.OfCommands, SyntaxErrorRule.Rule, PastedCharacterRule.Rule, UnreachableCodeRule.Rule];

    public bool MayClaim(string path) =>
        BclTextFiles.IsText(path) || path.EndsWith(".bcl", StringComparison.OrdinalIgnoreCase);

    public bool Claims(SourceFile file) => !BclTextFiles.IsText(file.Path) || BclTextFiles.HoldsCommands(file);

    public bool IsLibrary(FolderListing folder) => SclFiles.IsLibrary(folder);

    public string? ExplainRefusal(string path) => BclFiles.RefuseVendorModel(path);

    public IDocument Analyze(WorkspaceSnapshot snapshot, SourceFile file) => new BclDocument(snapshot, file);

    public IRun Prepare(WorkspaceSnapshot snapshot, SourceFile program, RunOptions options, RunServices services)
    {
        if (options.Entry is not null)
        {
            throw new LaunchException("a BCL script runs from its first line, so it takes no entry");
        }

        (snapshot, program) = QuestLaunch.Adjust(snapshot, program, options);
        LaunchException.ThrowIfErrors(snapshot.Analyze(program)!.FindProblems());
        var session = QuestLaunch.NewSession(SclProject.Of(snapshot, program), program, options, services);
        return new QuestRun(
            session,
            program.Name,
            fiber => fiber.Push(session.Bcl.Script(program, stopsRun: true), []),
            _ => true
        );
    }

    public Design DesignOf(Launch launch) => QuestLaunch.DesignOf(launch);

    public SourceLocation? PlaceBreakpoint(WorkspaceSnapshot snapshot, SourceFile file, int line) =>
        line >= 0
        && snapshot.LanguageOf(file) is BclLanguage
        && Array.Find(BclScript.Of(file).Lines, command => file.PositionOf(command.Span.End).Line >= line) is { } found
            ? file.At(found.Span)
            : null;

    public IEnumerable<SourceLocation> Coverable(WorkspaceSnapshot snapshot, SourceFile file) =>
        BclScript.Of(file).Lines.Select(line => file.At(line.Span));
}
