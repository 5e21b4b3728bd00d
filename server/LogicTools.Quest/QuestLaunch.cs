using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Quest.Scl.Execution;
using LogicTools.Quest.Scl.Execution.Builtins;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;
using LogicTools.Runtime.Running;

namespace LogicTools.Quest;

/// <summary>What SCL and BCL share in getting a run ready.</summary>
internal static class QuestLaunch
{
    public static Design DesignOf(Launch launch)
    {
        var sources = References
            .FilesOf(launch.Snapshot, [launch.Snapshot.ProjectOf(launch.Program)])
            .Where(file => launch.Snapshot.LanguageOf(file) is SclLanguage or BclLanguage)
            .Union([launch.Program]);

        // Which files a run opens is not known before it, so it may read its own if any source reads and any writes.
        bool Mention(params string[] words) =>
            sources.Any(file => words.Any(word => file.Text.Contains(word, StringComparison.OrdinalIgnoreCase)));
        return new(sources)
        {
            MayReadOwnFiles = () =>
                Mention("read_line", "READ MODEL") && Mention("OUTPUT", "APPEND", "UPDATE", "SAVE MODEL", "SYSTEM"),
        };
    }

    /// <summary>
    /// QUEST has no macros, so those of the options are the constants and defines at the top level of the project's
    /// files.
    /// </summary>
    /// <exception cref="LaunchException">There is no such constant, or an option is no time.</exception>
    public static (WorkspaceSnapshot Snapshot, SourceFile Program) Adjust(
        WorkspaceSnapshot snapshot,
        SourceFile program,
        RunOptions options
    )
    {
        if (
            new[] { options.RunLength, options.Warmup, options.Reporting?.Interval }.FirstOrDefault(time =>
                time is not null && QuestSession.Seconds(time) is null
            ) is
            { } wrong
        )
        {
            throw new LaunchException($"{Wording.Quote(wrong)} is not a time such as \"8 hr\" or \"90 min\"");
        }

        var changed =
            options.Macros.Count == 0
                ? snapshot
                : snapshot.Derive(
                    (program, string.Join('\0', options.Macros)),
                    () => WithConstants(snapshot, program, options.Macros)
                );
        return (changed, changed.GetFile(program.Path)!);
    }

    /// <summary>Joins the two languages, each of which can call the other.</summary>
    public static QuestSession NewSession(
        SclProject project,
        SourceFile program,
        RunOptions options,
        RunServices services
    ) => new(project, program, options, services, AllBuiltins.Table, session => new BclInterpreter(session));

    private static WorkspaceSnapshot WithConstants(
        WorkspaceSnapshot snapshot,
        SourceFile program,
        IReadOnlyDictionary<string, string> values
    )
    {
        var constants = (
            from file in SclProject.Of(snapshot, program).Files.Union([program])
            let tree = SyntaxTree.Of(file)
            from line in tree
                .Root.Members.OfType<SectionSyntax>()
                .SelectMany(section => section.Entries)
                .Concat(tree.Directives)
            let parts = line switch
            {
                ConstantLine constant => (constant.Name, constant.Value),
                DefineLine { Value: { } value } define => (define.Name, Value: value),
                _ => default,
            }

            where parts.Name is not null
            select (File: file, Name: parts.Name.Text, parts.Value.Span)
        )
            .Distinct()
            .ToLookup(each => each.Name, StringComparer.OrdinalIgnoreCase);
        if (values.Keys.FirstOrDefault(name => !constants.Contains(name)) is { } unknown)
        {
            throw new LaunchException(
                $"no SCL file has a constant {Wording.Quote(unknown)} at its top "
                    + $"level{Spelling.Hint(Spelling.Closest(unknown, constants.Select(same => same.Key)))}"
            );
        }

        return values
            .SelectMany(
                each => constants[each.Key],
                (each, constant) =>
                    (constant.File, Edit: new TextEdit(constant.Span, each.Value.ReplaceLineEndings(" ")))
            )
            .GroupBy(each => each.File, each => each.Edit)
            .Aggregate(
                snapshot,
                (state, edits) =>
                    state.WithDocument(new(edits.Key.Path, TextEdit.Apply(edits.Key.Text, edits), edits.Key.Encoding))
            );
    }
}
