using LogicTools.Core.Diagnostics;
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
    Place place,
    Findings findings,
    List<Occurrence> occurrences
)
{
    private readonly NameScope scope = new(model, record, findings, occurrences);

    private ExpressionBinder Values => field ??= new(scope, findings);

    private SlotBinder Slots => Values.Slots;

    /// <summary>What could have come next, when the text is cut short.</summary>
    public Expectations Expected { get; private set; } = new();

    /// <param name="known">Local variables that are there from the start.</param>
    public BoundField Bind(Slot slot, FieldValue value, IEnumerable<Symbol>? known = null)
    {
        (known ?? []).ToList().ForEach(local => scope.Locals.TryAdd(local.Name, local));
        foreach (
            var parameter in record?.Table.Name == "subroutine"
                ? record.All("parameter").Where(each => each["name"] is not null)
                : []
        )
        {
            scope.Declare(
                new(TokenKind.Word, parameter.Name, parameter.LocationOf("name"), false),
                ModelNames.TypeOf(parameter)
            );
        }

        var node = Parse(slot, Lexer.Lex(AsProModelSpellsIt(slot, value), model.Text.DamagedNames).Tokens);
        if (node is Statement logic)
        {
            logic.Descendants().OfType<LabelMark>().ToList().ForEach(mark => scope.DeclareLabel(mark.Name));
            Bind(logic);
        }
        else
        {
            Slots.Bind(slot, (Expression)node);
        }

        return new(record, slot, place, value, node, [.. scope.Locals.Values]);
    }

    private FieldValue AsProModelSpellsIt(Slot slot, FieldValue value)
    {
        var spelled = FieldSpelling.ToProModel(value.Text, slot, record, name => scope.Find(name) is not null);
        return spelled == value.Text ? value : value with { Text = spelled };
    }

    private Node Parse(Slot slot, List<Token> written)
    {
        if (
            (slot.Kind == SlotKind.Macro ? written : model.Macros.Expand(written, findings, occurrences))
            is not { } tokens
        )
        {
            return slot.Kind == SlotKind.Logic
                ? new UnknownStatement(written, isReported: true)
                : new Unreadable(written);
        }

        var parser = new LogicParser(tokens, findings, name => model.Names.Find(name)?.Is)
        {
            TrustsNames = model.TrustsNames,
        };
        parser.Locals.UnionWith(scope.Locals.Keys);
        Expected = parser.Expected;
        var node = parser.Parse(slot);

        // A declaration with a mistake in it has still named its variables.
        scope.Doubtful.UnionWith(
            parser.Locals.Except(
                node.Descendants()
                    .OfType<Declaration>()
                    .SelectMany(each => each.Locals)
                    .Select(local => local.Name.First.Text),
                StringComparer.OrdinalIgnoreCase
            )
        );
        return node;
    }

    private void Bind(Statement statement)
    {
        if (
            statement is Conditional or Loop or Declaration
            && Statements.StartingWith(statement.First.Text).FirstOrDefault() is { } form
        )
        {
            scope.Record(statement.First, form);
        }

        switch (statement)
        {
            case Assignment assignment:
                Slots.BindTarget(assignment.Target, takesVariableCall: true);
                Values.BindFor(assignment.Target, assignment.Value);
                break;
            case Declaration declaration:
                foreach (var (name, value) in declaration.Locals)
                {
                    name.Type = declaration.First.Is("Int") ? DataType.Integer : DataType.Real;
                    if (value is not null)
                    {
                        Values.BindFor(name, value);
                    }

                    name.Symbol = scope.Declare(name.First, name.Type);
                }

                break;
            case Command command:
                BindCommand(command);
                break;
            case Evaluation evaluation:
                BindEvaluation(evaluation);
                break;
            case UnknownStatement unknown:
                scope.Mention(unknown.Tokens);
                if (!unknown.IsReported)
                {
                    scope.ReportStatement(unknown.First);
                }

                break;
            default:
                foreach (var child in statement.Children)
                {
                    if (child is Statement inner)
                    {
                        Bind(inner);
                    }
                    else
                    {
                        Slots.Bind(StandardSlots.Condition, (Expression)child);
                    }
                }

                break;
        }
    }

    private void BindCommand(Command command)
    {
        command
            .Words.Where(word => word.Kind == TokenKind.Word)
            .ToList()
            .ForEach(word => scope.Record(word, command.Form));
        foreach (var (slot, value) in command.Arguments)
        {
            Slots.Bind(slot, value);
        }

        switch (command.Form.Name)
        {
            case "Inc" or "Dec" when command["amount"] is { } amount:
                Values.WarnIfTruncated(command["target"]!.Type, Wording.Quote(command["target"]!.First.Text), amount);
                break;
            case "Return" when record?.Table.Name == "subroutine" && ModelNames.TypeOf(record) is var result:
                if (command["value"] is { } returned && result == DataType.None)
                {
                    findings.Add(
                        FrontEndRules.TypeMismatch,
                        returned,
                        $"'{record.Name}' has no type, so nothing gets this value",
                        certain: false
                    );
                }
                else if (command["value"] is { } given)
                {
                    Values.WarnIfTruncated(result, $"the result of '{record.Name}'", given);
                }

                break;
            case "Log"
                when command["title"]!.Bare is not (Literal { Type: DataType.String } or { Type: DataType.Unknown }):
                findings.Add(
                    FrontEndRules.TypeMismatch,
                    command["title"]!,
                    "the title of a 'Log' is one string in quotes"
                );
                break;
        }
    }

    // In an operation, ProModel takes the number that a subroutine returns for a time to wait.
    private bool IsWaitedFor(Symbol subroutine) =>
        place is Place.Operation or Place.Preemption && subroutine.Type is DataType.Integer or DataType.Real;

    private void BindEvaluation(Evaluation evaluation)
    {
        var time = evaluation.Value;
        if (
            time.Parts is [(Call call, null)]
            && (
                (scope.Find(call.First.Text) is { Is: NameKind.Subroutine } callee && !IsWaitedFor(callee))
                || Functions.Find(call.First.Text) is { Name: "XSub" }
                || (scope.Find(call.First.Text) is null && Functions.Find(call.First.Text) is null)
            )
        )
        {
            Values.Bind(call);
            return;
        }

        if (time.Parts is [(var only, null)] && Values.Bind(only) == DataType.String)
        {
            findings.Add(FrontEndRules.TypeMismatch, only, "nothing is done with this string", certain: false);
            return;
        }

        var form = Statements.Named(place == Place.Move ? "Move For" : "Wait");
        evaluation.Implied = new(form, time.First, [], [(StandardSlots.Time, time)], time.Last);
        Slots.Bind(StandardSlots.Time, time);
        var fix = time.First.Use is null
            ? Fix.Safe($"Write '{form.Name}'", TextEdit.Insert(time.Site.Span.Start, $"{form.Name} "))
            : null;
        findings.Add(
            FrontEndRules.ImplicitWait,
            time,
            $"a bare time is an implicit '{form.Name}'; write it out, or assign the value",
            fix: fix is null ? null : fix with { IsSafe = place != Place.AnyLogic }
        );
    }
}
