using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>
/// Follows commands in their order, and resolves their names against what has been created and compiled so far.
/// </summary>
/// <param name="file">The script, or the SCL file whose strings hold the commands.</param>
internal sealed class BclBinder(SclProject project, SourceFile file)
{
    private const int MostSuggestions = 200;

    private int suggestions;

    public ModelNames Names { get; } = new();

    public CompiledFiles Compiled { get; } = new(project, file);

    /// <summary>Files that we have not seen may have been compiled.</summary>
    public bool MayHaveCompiledMore { get; set; }

    public List<Diagnostic> Diagnostics { get; } = [];

    public List<Occurrence> Occurrences { get; } = [];

    public void Bind(BclLine line, CommandText text)
    {
        var words = line
            .Tokens.Take(line.Understood)
            .Where(token => token.Kind == BclTokenKind.Word && char.IsLetter(token.Value[0]));
        foreach (var word in words.Except(line.Arguments.Select(argument => argument.Token)))
        {
            Record(text, word.Span, line.Command ?? line.Expected[0].Command);
        }

        if (line.Command is not { } command || line.IsAmbiguous)
        {
            Report(text, UnknownCommandRule.Check(line, isScript: text.Text.Length == file.Text.Length));
            Doubt();
            return;
        }

        // A logic's file comes last in its command, but is compiled first.
        var arguments = line.Arguments.Skip(command.Creates ? 1 : 0).OrderBy(each => each.Kind != SlotKind.SclFile);
        foreach (var argument in arguments.Where(argument => argument.Token.IsKnown))
        {
            BindArgument(line, argument, text);
        }

        switch (command.Name)
        {
            case var _ when command.Creates:
                Create(line, text);
                break;
            case "clear":
                Names.Clear();
                break;
            case "read":
                Names.Clear();
                Doubt();
                break;
            case "compile":
                MayHaveCompiledMore |= line["file"] is not { Token.IsKnown: true };
                break;
            case "set property":
                MayHaveCompiledMore |= line["file"] is { Token.IsKnown: false };
                break;
            case "execute"
                when line["procedure"] is not { } procedure
                    || Compiled.Find(procedure.Text) is not { } found
                    || BclCalls.MayIssueCommands(found):
                Doubt();
                break;
        }
    }

    public void Doubt()
    {
        Names.Doubt();
        MayHaveCompiledMore = true;
    }

    private void Record(CommandText text, TextSpan span, ISymbol symbol)
    {
        if (text.Exactly(span) is { } location)
        {
            Occurrences.Add(new(location, symbol));
        }
    }

    private void Report(CommandText text, BclMistake? mistake)
    {
        if (mistake is null || (mistake.OutsideName is { } name && project.Settings.OutsideNames.Contains(name)))
        {
            return;
        }

        Diagnostics.Add(mistake.In(text));
    }

    private void Create(BclLine line, CommandText text)
    {
        if (line["name"] is not { Token.IsKnown: true } name)
        {
            Names.Doubt();
            return;
        }

        var location = text.Locate(name.Token.ValueSpan);
        if (InvalidArgumentRule.CheckRange(line, name) is { } outOfRange)
        {
            Report(text, outOfRange);
        }
        else if (DuplicateObjectRule.FindEarlier(Names, name) is { } earlier)
        {
            Report(text, DuplicateObjectRule.For(name, earlier, location.File));
            Record(text, name.Token.ValueSpan, earlier);
            return;
        }

        int? count = line.HasHoles ? null : (int)Math.Min(line["count"]?.Token.Number ?? 1, int.MaxValue);
        var symbol = new ModelSymbol(name.Kind, name.Text, location, line.Command!, count);
        Record(text, name.Token.ValueSpan, symbol);
        if (Names.Add(symbol) is { } use)
        {
            Diagnostics.Add(UnknownObjectRule.CreatedLater(use, symbol));
        }
    }

    private void BindArgument(BclLine line, BclArgument argument, CommandText text)
    {
        var span = argument.Token.ValueSpan;
        if (InvalidArgumentRule.CheckRange(line, argument) is { } outOfRange)
        {
            Report(text, outOfRange);
            return;
        }

        switch (argument.Kind)
        {
            case var kind when kind.IsName():
                if (BindName(argument, text) is { } target)
                {
                    Report(text, InvalidArgumentRule.CheckTarget(line, argument, target));
                }

                break;
            case SlotKind.Procedure:
                BindProcedure(line, argument, text);
                break;
            case SlotKind.SclFile when project.FindLogicFile(file, argument.Text) is { } compiled:
                Compiled.Add(FileScope.Of(project.Snapshot, compiled));
                Record(text, span, new IncludedFileSymbol(compiled));
                break;
            case SlotKind.SclFile:
                MayHaveCompiledMore = true;
                Report(text, FileNotFoundRule.For(argument));
                break;
            case SlotKind.ModelFile when project.FindLogicFile(file, argument.Text) is { } model:
                Record(text, span, new IncludedFileSymbol(model));
                break;
            case SlotKind.Expression or SlotKind.Time when argument.Token.Kind != BclTokenKind.Number:
                BindExpression(argument, text, isNumber: line.Command!.Name != "text expression");
                break;
        }
    }

    private ModelSymbol? BindName(BclArgument argument, CommandText text)
    {
        var kind = argument.Kind;
        var name = argument.Text;
        var span = argument.Token.ValueSpan;
        var element = kind == SlotKind.Element ? ModelNames.SplitElement(name) : null;
        var (ownKind, ownName) = element is var (className, _) ? (SlotKind.Class, className) : (kind, name);
        var symbol = Names.Find(ownKind, ownName);
        if (symbol is not null)
        {
            Record(text, span with { End = span.Start + ownName.Length }, symbol);
            Report(text, UnknownObjectRule.CheckNumber(Names, argument, symbol, element?.Number));
        }
        else if (Names.IsOpen)
        {
            Names.Trust(ownKind, ownName, text.Locate(span));
        }
        else
        {
            Report(text, UnknownObjectRule.NeverCreated(Names, argument, suggests: suggestions++ < MostSuggestions));
        }

        return symbol;
    }

    private void BindProcedure(BclLine line, BclArgument argument, CommandText text)
    {
        var name = argument.Text;
        var span = argument.Token.ValueSpan;
        var compiled = Compiled.Find(name);
        if ((compiled ?? project.FindExport(name, file)) is SubroutineSymbol procedure)
        {
            Record(text, span, procedure);
            // A file that is being edited is checked a subroutine at a time, so its own bodies are not judged here.
            var isElsewhere = procedure.Unit.Root != file;
            Report(
                text,
                InvalidArgumentRule.CheckProcedure(line, argument, procedure)
                    ?? (isElsewhere ? InvalidArgumentRule.CheckWaits(line, argument, procedure) : null)
            );
            if (compiled is not null || MayHaveCompiledMore)
            {
                return;
            }
        }

        Report(text, UnknownProcedureRule.Check(Compiled, argument, MayHaveCompiledMore));
    }

    private void BindExpression(BclArgument argument, CommandText text, bool isNumber)
    {
        var span = argument.Token.ValueSpan;
        var expression = Compiled.Bind(argument.Text);
        foreach (
            var (location, symbol) in expression.Log.Occurrences.Where(occurrence =>
                occurrence.Location.File.Text == argument.Text
            )
        )
        {
            Record(text, new(span.Start + location.Span.Start, span.Start + location.Span.End), symbol);
        }

        var mayBeRight = expression.Log.Unresolved.Exists(name =>
            MayHaveCompiledMore || project.Settings.OutsideNames.Contains(name.Name)
        );
        if ((isNumber ? expression.AsNumber() : expression).Mistake is { } mistake && !mayBeRight)
        {
            Report(text, InvalidArgumentRule.InExpression(argument, mistake));
        }
    }
}
