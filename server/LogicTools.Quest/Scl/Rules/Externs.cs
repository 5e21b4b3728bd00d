using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>Writes Extern entries. QUEST's own form for them is not published, so the user's is followed.</summary>
internal static class Externs
{
    private const string Indentation = "   ";

    public static string Section(IEnumerable<SubroutineSymbol> subroutines, ExternStyle style, string newLine) =>
        $"Extern{newLine}{Entries(subroutines, style, Indentation, newLine)}";

    public static string Entry(SubroutineSymbol subroutine, ExternStyle style)
    {
        var shape = subroutine.Shape;
        var types = string.Join(" ; ", shape.Parameters.Select(parameter => parameter with { Name = "" }));
        var list = types.Length == 0 ? "()" : $"( {types} )";
        var result = shape.IsRoutine ? $" : {shape.Result}" : "";
        return style switch
        {
            ExternStyle.NameFirst => $"{subroutine.Name} : {shape.Keyword}{list}{result}",
            ExternStyle.ResultFirst => $"{subroutine.Name} : {shape.Keyword}{result}{list}",
            _ => subroutine.Signature,
        };
    }

    public static ExternStyle StyleOf(SignatureLine entry) =>
        entry.NameColon is null ? ExternStyle.Header
        : entry.IsResultFirst ? ExternStyle.ResultFirst
        : ExternStyle.NameFirst;

    /// <summary>
    /// The form that the file uses, else the one that its project uses most, else the one in the settings.
    /// </summary>
    public static ExternStyle StyleFor(SclProject project, SourceFile file) =>
        KnownStyle(project, file) ?? ExternStyle.Header;

    /// <summary>For the title of an action that writes entries.</summary>
    public static string Caveat(SclProject project, SourceFile file) =>
        KnownStyle(project, file) is null ? " (the form is a guess)" : "";

    /// <summary>Adds entries to the file's Extern section, or adds a section above its first subroutine.</summary>
    public static TextEdit Insertion(SclProject project, SourceFile file, IEnumerable<SubroutineSymbol> subroutines)
    {
        var tree = SyntaxTree.Of(file);
        var style = StyleFor(project, file);
        var before = tree.Root.Members.TakeWhile(member => member is not SubroutineSyntax).ToList();
        if (before.OfType<SectionSyntax>().LastOrDefault(section => section.Kind == Keyword.Extern) is { } existing)
        {
            var last = existing.Entries.LastOrDefault(entry => entry is not (IncludeLine or DefineLine));
            var indentation = last is null
                ? file.IndentationAt(existing.Span.Start) + Indentation
                : file.IndentationAt(last.Span.Start);
            var end = (last ?? existing.Header!).EndOfLine!.Span;
            return TextEdit.Insert(
                end.End,
                (end.Length == 0 ? file.NewLine : "") + Entries(subroutines, style, indentation, file.NewLine)
            );
        }

        var first = tree.Subroutines.FirstOrDefault()?.Header.Keyword;
        var start =
            first is null ? 0
            : HeadComment.Above(tree, first) is [var comment, ..] ? comment.Start
            : first.Span.Start;
        return TextEdit.Insert(start, Section(subroutines, style, file.NewLine) + file.NewLine);
    }

    private static ExternStyle? KnownStyle(SclProject project, SourceFile file) =>
        CommonestStyle([file])
        ?? project.Snapshot.Derive(project, () => CommonestStyle(project.Files))
        ?? project.Settings.ExternStyle;

    private static string Entries(
        IEnumerable<SubroutineSymbol> subroutines,
        ExternStyle style,
        string indentation,
        string newLine
    ) => string.Concat(subroutines.Select(subroutine => indentation + Entry(subroutine, style) + newLine));

    // A procedure's entry looks the same in both name-first forms, so routines decide between those.
    public static ExternStyle? CommonestStyle(IEnumerable<SourceFile> files) =>
        files
            .Where(file => file.Text.Contains("extern", StringComparison.OrdinalIgnoreCase))
            .SelectMany(file => SyntaxTree.Of(file).Root.Members)
            .SelectMany(member => member is SubroutineSyntax subroutine ? subroutine.Declarations : [member])
            .OfType<SectionSyntax>()
            .SelectMany(section => section.Entries.OfType<SignatureLine>())
            .GroupBy(StyleOf)
            .OrderByDescending(entries => entries.Count(entry => entry.Result is not null))
            .ThenByDescending(entries => entries.Count())
            .FirstOrDefault()
            ?.Key;
}
