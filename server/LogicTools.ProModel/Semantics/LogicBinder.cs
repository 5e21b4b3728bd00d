using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Parses one field, and binds its statements.</summary>
/// <param name="record">Null for logic that is in no table.</param>
internal sealed class LogicBinder(
    BoundModel model,
    Record? record,
    LogicKind place,
    Findings findings,
    List<Occurrence> occurrences
)
{
    private readonly NameScope scope = new(model, record, findings, occurrences);

    private ExpressionBinder Values => field ??= new(scope, findings);

    private ArgumentBinder Arguments => Values.Arguments;

    /// <summary>What could have come next, when the text is cut short.</summary>
    public Expectations Expected { get; private set; } = new();

    /// <param name="known">Local variables that are there from the start.</param>
    public BoundField Bind(Parameter parameter, FieldValue value, IEnumerable<Symbol>? known = null)
    {
        var earlierFindingCount = findings.All.Count;
        foreach (var local in known ?? [])
        {
            scope.Locals.TryAdd(local.Name, local);
        }

        var declarations = record?.Table.Name == "subroutine" ? record.All("parameter") : [];
        foreach (var declared in declarations.Where(each => each["name"] is not null))
        {
            scope.Declare(
                new(TokenKind.Word, declared.Name, declared.LocationOf("name"), false),
                ModelNames.TypeOf(declared)
            );
        }

        var syntax = Parse(parameter, Lexer.Lex(AsProModelSpellsIt(parameter, value), model.Text.DamagedNames).Tokens);
        Node node = syntax is StatementSyntax logic
            ? BindLogic(logic)
            : Arguments.Bind(parameter, (ExpressionSyntax)syntax);
        return new(record, parameter, place, value, node, [.. scope.Locals.Values])
        {
            EarlierFindingCount = earlierFindingCount,
            BindingFindings = findings.All.Count > earlierFindingCount ? [.. findings.All[earlierFindingCount..]] : [],
        };
    }

    private FieldValue AsProModelSpellsIt(Parameter parameter, FieldValue value)
    {
        var spelled = FieldSpelling.ToProModel(value.Text, parameter, record, name => scope.Find(name) is not null);
        return spelled == value.Text ? value : value with { Text = spelled };
    }

    private SyntaxNode Parse(Parameter parameter, List<Token> written)
    {
        if (
            (parameter.Kind == ParameterKind.Macro ? written : model.Macros.Expand(written, findings, occurrences))
            is not { } tokens
        )
        {
            return parameter.Kind == ParameterKind.Logic
                ? new UnknownStatementSyntax(written, IsReported: true)
                : new UnreadableSyntax(written);
        }

        var parser = new LogicParser(tokens, findings, name => model.Names.Find(name)?.Is)
        {
            TrustsNames = model.TrustsNames,
        };
        parser.Locals.UnionWith(scope.Locals.Keys);
        Expected = parser.Expected;
        var syntax = parser.Parse(parameter);

        // A declaration with a mistake in it has still named its variables.
        if (parser.Locals.Count > 0)
        {
            var declarations = (syntax as StatementSyntax)?.Flatten().OfType<DeclarationSyntax>() ?? [];
            var declared = declarations.SelectMany(each => each.Locals).Select(local => local.Name.Text);
            scope.Doubtful.UnionWith(parser.Locals.Except(declared, StringComparer.OrdinalIgnoreCase));
        }

        return syntax;
    }

    private Statement BindLogic(StatementSyntax logic)
    {
        // A Goto may jump forwards, so the labels come first.
        foreach (var statement in logic.Flatten())
        {
            if (statement is LabelSyntax label)
            {
                scope.DeclareLabel(label.Name);
            }
        }

        return Bind(logic);
    }

    private Statement Bind(StatementSyntax syntax)
    {
        if (syntax is ConditionalSyntax or LoopSyntax or DeclarationSyntax)
        {
            scope.Record(syntax.First, Statements.StartingWith(syntax.First.Text).First());
        }

        return syntax switch
        {
            BlockSyntax block => new Block(
                block.First,
                [.. block.Statements.Select(Bind)],
                block.Last,
                block.IsExplicit
            ),
            ConditionalSyntax conditional => BindConditional(conditional),
            LoopSyntax loop => BindLoop(loop),
            LabelSyntax label => new LabelMark(new(label.Name) { Symbol = scope.LabelNamed(label.Name.Text) }),
            AssignmentSyntax assignment => BindAssignment(assignment),
            DeclarationSyntax declaration => BindDeclaration(declaration),
            CommandSyntax command => BindCommand(command),
            EvaluationSyntax evaluation => BindEvaluation(evaluation.Value),
            _ => BindUnknown((UnknownStatementSyntax)syntax),
        };
    }

    private Conditional BindConditional(ConditionalSyntax syntax)
    {
        var condition = Arguments.Bind(StandardParameters.Condition, syntax.Condition);
        var then = Bind(syntax.Then);
        var otherwise = syntax.Otherwise is null ? null : Bind(syntax.Otherwise);
        return new(syntax.First, condition, then, otherwise);
    }

    // The parts are bound as they are written, since a condition sees the variables that a body above it declares.
    private Loop BindLoop(LoopSyntax syntax)
    {
        var bodyAbove = syntax.First == syntax.Test ? null : Bind(syntax.Body);
        var condition = Arguments.Bind(StandardParameters.Condition, syntax.Condition);
        return new(syntax.First, syntax.Test, condition, bodyAbove ?? Bind(syntax.Body), syntax.Last);
    }

    private Assignment BindAssignment(AssignmentSyntax syntax)
    {
        var target = Arguments.BindTarget(syntax.Target, takesVariableCall: true);
        return new(target, Values.BindFor(target.First, target.Type, syntax.Value));
    }

    private Declaration BindDeclaration(DeclarationSyntax syntax)
    {
        var type = syntax.First.Is("Int") ? DataType.Integer : DataType.Real;
        List<LocalDeclaration> locals = [];
        foreach (var (name, written) in syntax.Locals)
        {
            var value = written is null ? null : Values.BindFor(name, type, written);
            locals.Add(new(new(name) { Symbol = scope.Declare(name, type), Type = type }, value));
        }

        return new(syntax.First, locals, syntax.Last);
    }

    private UnknownStatement BindUnknown(UnknownStatementSyntax syntax)
    {
        scope.Mention(syntax.Tokens);
        if (!syntax.IsReported)
        {
            scope.ReportStatement(syntax.First);
        }

        return new(syntax.Tokens, syntax.IsReported);
    }

    private Command BindCommand(CommandSyntax syntax)
    {
        foreach (var word in syntax.Words.Where(word => word.Kind == TokenKind.Word))
        {
            scope.Record(word, syntax.Form);
        }

        var arguments = syntax
            .Arguments.Select(each => (each.Parameter, Arguments.Bind(each.Parameter, each.Value)))
            .ToList();
        var command = new Command(syntax.Form, syntax.First, syntax.Words, arguments, syntax.Last);
        CheckTypes(command);
        return command;
    }

    private void CheckTypes(Command command)
    {
        switch (command.Form.Name)
        {
            case "Inc" or "Dec" when command["amount"] is { } amount:
                RealTruncatedRule.Check(
                    findings,
                    command["target"]!.Type,
                    Wording.Quote(command["target"]!.First.Text),
                    amount
                );
                break;
            case "Return" when record?.Table.Name == "subroutine" && ModelNames.TypeOf(record) is var result:
                if (command["value"] is { } returned && result == DataType.None)
                {
                    TypeMismatchRule.UnwantedResult(findings, returned, record.Name);
                }
                else if (command["value"] is { } given)
                {
                    RealTruncatedRule.Check(findings, result, $"the result of '{record.Name}'", given);
                }

                break;
            case "Log"
                when command["title"]!.Bare is not (Literal { Type: DataType.String } or { Type: DataType.Unknown }):
                TypeMismatchRule.LogTitle(findings, command["title"]!);
                break;
        }
    }

    // In an operation, ProModel takes the number that a subroutine returns for a time to wait.
    private bool IsWaitedFor(Symbol subroutine) =>
        place is LogicKind.Operation or LogicKind.Preemption && subroutine.Type is DataType.Integer or DataType.Real;

    private bool IsPlainCall(CallSyntax call)
    {
        var declared = scope.Find(call.Name.Text);
        var builtin = Functions.Find(call.Name.Text);
        return (declared is { Is: NameKind.Subroutine } && !IsWaitedFor(declared))
            || builtin is { Name: "XSub" }
            || (declared is null && builtin is null);
    }

    private Evaluation BindEvaluation(DurationSyntax syntax)
    {
        if (syntax.Parts is not [(var only, null)])
        {
            return ImplyWait(Arguments.BindTime(StandardParameters.Time, syntax));
        }

        var value = Values.Bind(only);
        if (only is not CallSyntax call || !IsPlainCall(call))
        {
            if (value.Type != DataType.String)
            {
                return ImplyWait(Arguments.BindTime(StandardParameters.Time, syntax, value));
            }

            TypeMismatchRule.UnusedString(findings, value);
        }

        return new(new(syntax.First, [(value, null)], syntax.Last));
    }

    private Evaluation ImplyWait(Duration time)
    {
        var form = Statements.Named(place == LogicKind.Move ? "Move For" : "Wait");
        ImplicitWaitRule.Report(findings, time, form, place);
        return new(time) { Implied = new(form, time.First, [], [(StandardParameters.Time, time)], time.Last) };
    }
}
