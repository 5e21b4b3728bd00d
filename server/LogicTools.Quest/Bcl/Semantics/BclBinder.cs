using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Bcl.Syntax;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Bcl.Semantics;

/// <summary>Follows commands in their order, and resolves their names against what has been created and compiled so far.</summary>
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
        var words = line.Tokens.Take(line.Understood).Where(token => token.Kind == BclTokenKind.Word && char.IsLetter(token.Value[0]));
        foreach (var word in words.Except(line.Arguments.Select(argument => argument.Token)))
        {
            Record(text, word.Span, line.Command ?? line.Expected[0].Command);
        }

        if (line.Command is not { } command || line.IsAmbiguous)
        {
            ReportUnknown(line, text);
            Doubt();
            return;
        }

        foreach (var argument in line.Arguments.Skip(command.Creates ? 1 : 0).Where(argument => argument.Token.IsKnown))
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

    private void Report(Rule rule, CommandText text, TextSpan span, string message, string? meant = null, string? outsideName = null)
    {
        if (outsideName is null || !project.Settings.OutsideNames.Contains(outsideName))
        {
            var fix = text.Exactly(span) is { } exact ? Fix.Respell(meant, exact.Span) : null;
            Diagnostics.Add(rule.At(text.Locate(span), message, fix) with { OutsideName = outsideName });
        }
    }

    private void ReportUnknown(BclLine line, CommandText text)
    {
        // A hole may hold the quote that is missing.
        var found = line.Tokens.ElementAtOrDefault(line.Understood);
        var mayBeQuoted =
            line.Tokens[^1].Kind == BclTokenKind.UnclosedText
            && line.Tokens.Any(token => !token.IsKnown)
            && found is not { Kind: BclTokenKind.Word };
        if (line.Command is null && !mayBeQuoted)
        {
            var message = BclProblems.NotUnderstood(line, out var place, out var meant);
            var isUnclosed = found?.Kind == BclTokenKind.UnclosedText && text.Text.Length == file.Text.Length;
            Report(
                isUnclosed ? SclRules.SyntaxError : BclRules.UnknownCommand,
                text,
                place,
                message,
                meant,
                found?.Kind == BclTokenKind.Word ? found.Value : null
            );
        }
    }

    private void Create(BclLine line, CommandText text)
    {
        if (line["name"] is not { Token.IsKnown: true } name)
        {
            Names.Doubt();
            return;
        }

        var (location, noun) = (text.Locate(name.Token.ValueSpan), name.Kind.Noun());
        if (BclProblems.OutOfRange(line, name) is { } problem)
        {
            Report(BclRules.InvalidArgument, text, name.Token.Span, problem);
        }
        else if (Names.Find(name.Kind, name.Text) is { } earlier && Names.IsCertain(earlier))
        {
            var message =
                $"the {noun} {Wording.Quote(name.Text)} is already created, on {earlier.Definition!.Value.DescribeFor(location.File)}";
            Report(BclRules.DuplicateObject, text, name.Token.ValueSpan, message);
            Record(text, name.Token.ValueSpan, earlier);
            return;
        }

        int? count = line.HasHoles ? null : (int)Math.Min(line["count"]?.Token.Number ?? 1, int.MaxValue);
        var symbol = new ModelSymbol(name.Kind, name.Text, location, line.Command!, count);
        Record(text, name.Token.ValueSpan, symbol);
        if (Names.Add(symbol) is { } use)
        {
            Diagnostics.Add(
                BclRules.UnknownObject.At(
                    use,
                    $"the {noun} {Wording.Quote(name.Text)} is not created until {location.DescribeFor(use.File)}"
                )
            );
        }
    }

    private void BindArgument(BclLine line, BclArgument argument, CommandText text)
    {
        var span = argument.Token.ValueSpan;
        if (BclProblems.OutOfRange(line, argument) is { } problem)
        {
            Report(BclRules.InvalidArgument, text, argument.Token.Span, problem);
            return;
        }

        switch (argument.Kind)
        {
            case var kind when kind.IsName():
                if (
                    BindName(argument, text)?.ElementKind is { } target
                    && argument == line.Arguments[0]
                    && line.Command!.Property?.ProblemWith(target) is { } misfit
                )
                {
                    Report(BclRules.InvalidArgument, text, span, misfit);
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
                Report(
                    BclRules.FileNotFound,
                    text,
                    span,
                    $"cannot find {Wording.Quote(argument.Text)} beside this file or in a library",
                    null,
                    argument.Text
                );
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
        var (kind, name, span) = (argument.Kind, argument.Text, argument.Token.ValueSpan);
        var element = kind == SlotKind.Element ? ModelNames.SplitElement(name) : null;
        var (ownKind, ownName) = element is var (className, _) ? (SlotKind.Class, className) : (kind, name);
        var symbol = Names.Find(ownKind, ownName);
        if (symbol is not null)
        {
            Record(text, span with { End = span.Start + ownName.Length }, symbol);
            if (element?.Number is var number && (number == 0 || number > symbol.Count) && Names.IsCertain(symbol))
            {
                Report(
                    BclRules.UnknownObject,
                    text,
                    span,
                    $"there is no element {Wording.Quote(name)}: its class has {Wording.Count(symbol.Count ?? 0, "element")}, counted from 1"
                );
            }
        }
        else if (Names.IsOpen)
        {
            Names.Trust(ownKind, ownName, text.Locate(span));
        }
        else
        {
            var meant = suggestions++ < MostSuggestions ? Suggest(kind, name) : null;
            Report(
                BclRules.UnknownObject,
                text,
                span,
                $"no {kind.Noun()} {Wording.Quote(name)} has been created{Spelling.Hint(meant)}",
                meant,
                name
            );
        }

        return symbol;
    }

    private string? Suggest(SlotKind kind, string name) =>
        kind == SlotKind.Element && Names.Find(SlotKind.Class, name) is { } whole
            ? $"{whole.Name}_1"
            : Spelling.Closest(name, Names.OfKind(kind).Select(each => each.Name));

    private void BindProcedure(BclLine line, BclArgument argument, CommandText text)
    {
        var (name, span) = (argument.Text, argument.Token.ValueSpan);
        var compiled = Compiled.Find(name);
        if ((compiled ?? project.FindExport(name, file)) is SubroutineSymbol procedure)
        {
            Record(text, span, procedure);
            var problem =
                line.Command!.Property is { } property ? CompiledFiles.ProblemAsLogic(procedure, property)
                : line["arguments"] is null && !line.HasHoles && procedure.Shape.Parameters.Count > 0
                    ? $"'{procedure.Name}' needs arguments: {procedure.Signature}"
                : null;
            if (problem is not null)
            {
                Report(BclRules.InvalidArgument, text, span, problem);
            }

            if (compiled is not null || MayHaveCompiledMore)
            {
                return;
            }
        }

        // When other files may be in memory, only what looks like a slip of the keys is worth a word.
        var message = Compiled.DescribeMissing(name, out var meant);
        if (!MayHaveCompiledMore || meant is not null)
        {
            Report(BclRules.UnknownProcedure, text, span, message, meant, name);
        }
    }

    private void BindExpression(BclArgument argument, CommandText text, bool isNumber)
    {
        var (span, expression) = (argument.Token.ValueSpan, Compiled.Bind(argument.Text));
        foreach (var (location, symbol) in expression.Log.Occurrences.Where(occurrence => occurrence.Location.File.Text == argument.Text))
        {
            Record(text, new(span.Start + location.Span.Start, span.Start + location.Span.End), symbol);
        }

        var mayBeRight = expression.Log.Unresolved.Exists(name => MayHaveCompiledMore || project.Settings.OutsideNames.Contains(name.Name));
        if ((isNumber ? expression.AsNumber() : expression).Mistake is { } mistake && !mayBeRight)
        {
            Report(BclRules.InvalidArgument, text, span, $"in this SCL expression, {mistake}");
        }
    }
}
