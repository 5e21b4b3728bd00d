using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>Finds loops that cannot end. A call of a subroutine may wait, and may change all that is shared.</summary>
internal sealed class ZeroTimeLoopRule : ISclCheck
{
    public static readonly Rule Rule = new(
        "zero-time-loop",
        Severity.Warning,
        "A loop in which no time passes and nothing changes its condition."
    )
    {
        Why = "Once it is entered, the run hangs.",
        Example = RuleExamples.Procedure("", "while( celem->num_parts == 0 ) do\n   write( 'empty' , cr )\nendwhile"),
        Remedy = "Change what the condition reads, or wait for it with `WAIT UNTIL`.",
    };

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        from subroutine in model.Subroutines
        from loop in subroutine.Nodes.OfType<BoundLoop>()
        let message = WhyEndless(loop)
        where message is not null
        select Rule.At(loop.Location, message);

    private static string? WhyEndless(BoundLoop loop)
    {
        var condition = (loop as BoundWhile)?.Condition ?? (loop as BoundRepeat)?.Until;
        if (condition is null || Constants.Truth(condition.Constant) == loop is BoundRepeat)
        {
            return null;
        }

        var tested = condition.Descendants();
        var body = loop.Body.Descendants();
        if (tested.Exists(IsUnpredictable) || body.Exists(MayLeave) || AssignsAny(body, tested))
        {
            return null;
        }

        var mayWait = body.Exists(node => node.MayWait() || node is BoundCall { Callee: SubroutineSymbol });
        if (tested.Exists(IsShared) && (mayWait || body.Exists(ChangesModel)))
        {
            return null;
        }

        if (!mayWait)
        {
            return "no time passes in this loop, and nothing in it changes its condition, so it never ends";
        }

        return IsMeantForEver(condition) ? null : "nothing in this loop changes its condition, so it never ends";
    }

    private static bool IsUnpredictable(BoundNode node) =>
        node is BoundUnknown or BoundCall { Callee: not BuiltinFunction { IsPure: true } };

    private static bool MayLeave(BoundNode node) =>
        node is BoundBreak or BoundReturn or BoundUnknown or BoundUnknownStatement;

    /// <summary>Whether code outside the subroutine, or the engine, can change it.</summary>
    private static bool IsShared(BoundNode node) =>
        node switch
        {
            BoundVariable variable => variable.Symbol.Storage is not (Storage.Local or Storage.Parameter),
            BoundBuiltinValue value => value.Builtin.Kind == Core.Editing.SymbolKind.Variable,
            BoundCall call => call.Callee == Functions.IsOpen || call.Type is HandleType,
            _ => node is BoundHandleField or BoundAttributeField or BoundField { Target.Type: PointerType },
        };

    private static bool ChangesModel(BoundNode node) =>
        node
            is BoundSentence
                or BoundCall { Callee: BuiltinFunction { Name: "pass" or "produce" or "destroy" or "assign_request" } };

    // A logic that waits in "while( true )", or on a flag that stays set, is meant to run as long as the model does.
    private static bool IsMeantForEver(BoundExpression condition) =>
        condition.Constant is not null
        || condition
            is BoundVariable
                or BoundNot { Operand: BoundVariable }
                or BoundBinary { Left: BoundVariable, Operator: Operator.Equal, Right.Constant: int };

    private static bool AssignsAny(List<BoundNode> body, List<BoundNode> tested)
    {
        var read = tested.Select(SymbolOf).OfType<Symbol>().ToList();
        var written = body.SelectMany(TargetsOf).SelectMany(SymbolsChangedBy).ToList();
        return written.Exists(target => read.Exists(source => MayBeSame(target, source)));
    }

    // A Var parameter may stand for anything but a variable of this call.
    private static bool MayBeSame(Symbol first, Symbol second)
    {
        static bool IsReference(Symbol symbol) => symbol is VariableSymbol { Storage: Storage.ReferenceParameter };
        static bool IsOwn(Symbol symbol) => symbol is VariableSymbol { Storage: Storage.Local or Storage.Parameter };
        return first == second || ((IsReference(first) || IsReference(second)) && !IsOwn(first) && !IsOwn(second));
    }

    private static IEnumerable<BoundExpression> TargetsOf(BoundNode node) =>
        node switch
        {
            BoundAssignment assignment => [assignment.Target],
            BoundFor loop => [loop.Counter],
            BoundCall call => call.Arguments.Where(each => each.Parameter.IsByReference).Select(each => each.Value),
            _ => [],
        };

    private static IEnumerable<Symbol> SymbolsChangedBy(BoundExpression target) =>
        target switch
        {
            BoundElement element => SymbolsChangedBy(element.Array),
            BoundField { Target.Type: StructureType } field => [field.Symbol, .. SymbolsChangedBy(field.Target)],
            _ => SymbolOf(target) is { } symbol ? [symbol] : [],
        };

    private static Symbol? SymbolOf(BoundNode node) =>
        node switch
        {
            BoundVariable variable => variable.Symbol,
            BoundField field => field.Symbol,
            BoundAttributeField attribute => attribute.Symbol,
            _ => null,
        };
}
