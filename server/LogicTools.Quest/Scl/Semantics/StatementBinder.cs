using LogicTools.Core.Diagnostics;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>Binds the statements that take one line.</summary>
internal static class StatementBinder
{
    /// <param name="subroutine">Null for a statement outside any subroutine, as in an include file.</param>
    public static BoundStatement BindLine(this BindingContext context, LineSyntax line, SubroutineSymbol? subroutine)
    {
        var location = context.At(line);
        if (line.IsBroken)
        {
            // Bound only so that the editor can still say what its names mean.
            Bind(context.For(line), line, location, subroutine);
            return Broken(context, line);
        }

        return Bind(context, line, location, subroutine);
    }

    public static BoundUnknownStatement Broken(BindingContext context, LineSyntax line) =>
        new(context.At(line), "LogicTools cannot read this line", context.Mention(line.Tokens()));

    private static BoundStatement Bind(
        BindingContext context,
        LineSyntax line,
        SourceLocation location,
        SubroutineSymbol? subroutine
    ) =>
        line switch
        {
            AssignmentLine assignment => BindAssignment(context, assignment, location),
            ExpressionLine { Expression: var expression } => BindExpressionLine(context, line, expression, location),
            SentenceLine sentence => BindSentence(context, sentence, location),
            ReturnLine exit => BindReturn(context, exit, location, subroutine),
            _ => BindUnparsed(
                context,
                [.. line.Tokens().Where(token => token.Kind is not (TokenKind.EndOfLine or TokenKind.Missing))],
                location
            ),
        };

    private static BoundStatement BindAssignment(BindingContext context, AssignmentLine syntax, SourceLocation location)
    {
        var target = context.BindTarget(syntax.Target);
        var value = context.BindValue(syntax.Value, target.Type);
        if (
            target is BoundUnknown
            && syntax.Target is NameExpression { Name.Text: var name }
            && context.Scope.Find(name) is SubroutineSymbol
        )
        {
            return new BoundUnknownStatement(location, $"'{name}' is not a variable", [value]);
        }

        return new BoundAssignment(
            location,
            target,
            target is BoundUnknown
                ? value
                : context.Convert(
                    value,
                    target.Type,
                    TypeMismatchRule.Rule,
                    () => Wording.Quote(target.Location.Text),
                    Conversions.IsTypeCertain(target)
                )
        );
    }

    private static BoundStatement BindExpressionLine(
        BindingContext context,
        LineSyntax line,
        ExpressionSyntax expression,
        SourceLocation location
    )
    {
        var name = (expression as NameExpression ?? (expression as CallExpression)?.Callee as NameExpression)?.Name;
        var callee = name is null ? null : context.Unit.FindCallee(context.Scope, name.Text, out _);
        if (
            expression is CallExpression { Arguments.Items: [var only] }
            && name is not null
            && callee is null or ConstantSymbol
            && StatementGrammar
                .SentencesStartingWith(name.Text)
                .FirstOrDefault(sentence => sentence.Form.Phrase.Parts is [_, PhraseSlot])
                .Form
                is { } form
        )
        {
            // "delay( 5 )" reads as a call, and is the statement when nothing else has the name.
            var value = only is StreamExpression stream ? stream.Number : only;
            return BindSentence(
                context,
                new(form, [name, new SentenceArgument((PhraseSlot)form.Phrase.Parts[1], value)]),
                location
            );
        }

        if (
            expression is not CallExpression
            && (callee is not ICallable || context.Scope.Find(name!.Text) is VariableSymbol)
        )
        {
            (context with { IsMuted = true }).BindExpression(expression);
            return BindUnparsed(context, [.. line.Tokens().SkipLast(1)], location);
        }

        var bound =
            expression is CallExpression ? context.BindExpression(expression) : context.BindCall(name!, [], location);
        return (bound is BoundConversion conversion ? conversion.Operand : bound) is BoundCall call
            ? new BoundCallStatement(location, call)
            : new BoundUnknownStatement(location, ((BoundUnknown)bound).Reason, [bound]);
    }

    private static BoundSentence BindSentence(BindingContext context, SentenceLine syntax, SourceLocation location)
    {
        var form = syntax.Form;
        List<string> words = [];
        List<BoundArgument> arguments = [];
        foreach (var piece in syntax.Pieces)
        {
            if (piece is SentenceArgument { Slot: var slot, Value: var value })
            {
                var type = Types.Parse(slot.Kind);
                var converted = context.Convert(
                    context.BindValue(value),
                    type,
                    ArgumentTypeRule.Rule,
                    () => $"the {slot.Name} of {form.FirstWord}",
                    form.IsComplete,
                    form.IsComplete ? null : form.FirstWord
                );
                arguments.Add(new(new(slot.Name, type, IsByReference: false), converted));
            }
            else if (piece is Token { IsMissing: false } word)
            {
                context.Record(word, form);
                words.Add(word.Text.ToUpperInvariant());
            }
        }

        var result = syntax.Target is null ? null : AssignCurrentPart(context, syntax.Target, location);
        return new(location, form, words, arguments) { Result = result };
    }

    private static BoundAssignment AssignCurrentPart(
        BindingContext context,
        ExpressionSyntax syntax,
        SourceLocation location
    )
    {
        var target = context.BindTarget(syntax);
        var part = new BoundBuiltinValue(location, SclCatalog.Value("cpart")!);
        string Subject() => Wording.Quote(target.Location.Text);
        return new(location, target, context.Convert(part, target.Type, TypeMismatchRule.Rule, Subject));
    }

    private static BoundReturn BindReturn(
        BindingContext context,
        ReturnLine syntax,
        SourceLocation location,
        SubroutineSymbol? subroutine
    )
    {
        var wanted = subroutine?.Shape.Result ?? SclType.Unknown;
        var value = syntax.Value is null ? null : context.BindValue(syntax.Value, wanted);
        if (subroutine is null || subroutine.Header.IsBroken)
        {
            return new(location, value);
        }

        return new(
            location,
            (value, subroutine.Shape.IsRoutine) switch
            {
                (null, false) => null,
                (null, true) => context.Reject(MissingReturnRule.BareReturn(location, subroutine)),
                ({ } some, false) => context.Reject(TypeMismatchRule.ProcedureResult(some, subroutine), some),
                ({ } some, true) => context.Convert(
                    some,
                    wanted,
                    TypeMismatchRule.Rule,
                    () => $"the result of '{subroutine.Name}'"
                ),
            }
        );
    }

    private static BoundUnknownStatement BindUnparsed(BindingContext context, Token[] words, SourceLocation location)
    {
        var first = words[0];
        var symbol = context.Scope.Find(first.Text);
        var isOurs = StatementGrammar.SentencesStartingWith(first.Text).Any();
        if (
            words is [{ IsName: true }, { Kind: TokenKind.Colon or TokenKind.Comma }, _, ..]
            && Array.FindLastIndex(words, word => word.Kind == TokenKind.Colon) is var colon
            && colon > 0
            && colon + 1 < words.Length
            && (Types.Named(words[colon + 1].Text) is not null || words[colon + 1].Keyword == Keyword.Array)
        )
        {
            context.Scope.DoubtfulNames.UnionWith(words[..colon].Select(word => word.Text));
            context.Report(SyntaxErrorRule.Rule.At(location, "a variable is declared under 'Var', before 'Begin'"));
        }
        else if (
            symbol is VariableSymbol or ConstantSymbol { IsDefine: false }
            && !isOurs
            && words is not [_, { Kind: TokenKind.Colon or TokenKind.Word }, ..]
        )
        {
            context.Report(NotAStatement(context, words, location));
        }
        else if (symbol is not (OpaqueSymbol or ConstantSymbol { IsDefine: true }))
        {
            context.RecordUnresolved(first, NameUse.Statement);
        }

        return new(
            location,
            $"{Wording.Quote(location.Text)} is not a statement that LogicTools knows",
            context.Mention(words)
        );
    }

    private static Diagnostic NotAStatement(BindingContext context, Token[] words, SourceLocation location)
    {
        if (Array.Find(words, word => word.Kind == TokenKind.Equal) is { } equal)
        {
            return SyntaxErrorRule.Rule.At(
                context.At(equal),
                "'==' compares; to assign, write '='",
                Fix.Respell("=", equal.Span)
            );
        }

        var isShorthand =
            words is [_, { Kind: >= TokenKind.Plus and <= TokenKind.Slash }, { Kind: TokenKind.Assign }, _, ..]
            or [_, { Kind: TokenKind.Plus }, { Kind: TokenKind.Plus }];
        if (!isShorthand)
        {
            var written = Wording.Quote(location.Text);
            return SyntaxErrorRule.Rule.At(
                location,
                $"{written} is not a statement; expected '=' and a value on the same line"
            );
        }

        var name = words[0].Text;
        var sign = words[1].Text;
        var message = $"no published SCL has '{sign}{words[2].Text}'; write '{name} = {name} {sign} ...'";
        return SyntaxErrorRule.Rule.At(location, message).ErrorOnlyIf(false);
    }
}
