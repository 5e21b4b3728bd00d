using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>Binds calls of built-in functions, subroutines, distributions and table functions.</summary>
internal sealed class CallBinder(NameScope scope, ExpressionBinder values, Findings findings)
{
    public Expression Bind(CallSyntax syntax)
    {
        var declared = scope.Find(syntax.Name.Text);
        if (declared is { IsCallable: true })
        {
            return BindDeclared(syntax, declared);
        }

        return Functions.Find(syntax.Name.Text) is { } builtin
            ? BindBuiltin(syntax, builtin)
            : RejectName(syntax, declared);
    }

    /// <summary>A system function that is written as a bare name; null for any other name.</summary>
    public NameUse? BindWithoutBrackets(Token name)
    {
        if (scope.Find(name.Text) is not null || Functions.Find(name.Text) is not { IsSystem: true } function)
        {
            return null;
        }

        var mayBeModelName =
            scope.Model.TrustsNames && !Words.Reserved.Contains(name.Text) && !function.NeedsNoBrackets;
        if (mayBeModelName || function.Parameters.Any(parameter => !parameter.IsOptional))
        {
            return null;
        }

        if (!function.NeedsNoBrackets)
        {
            UnknownSyntaxRule.NoBrackets(findings, name, function);
        }

        scope.Record(name, function);
        return new(name)
        {
            Symbol = function,
            Type = function.Result,
            Denotes = function.Denotes,
        };
    }

    private Expression BindBuiltin(CallSyntax syntax, BuiltinFunction builtin)
    {
        scope.Record(syntax.Name, builtin);
        if (ArgumentCountRule.CountProblem(syntax, builtin.Parameters) is { } problem)
        {
            var isCertain = builtin.Evidence != Evidence.Inferred && builtin.Name != "Rand";
            return RejectCount(syntax, builtin, problem, isCertain);
        }

        var arguments = BindArguments(syntax, builtin.Parameters);
        return new Call(syntax.Name, arguments, syntax.Last)
        {
            Symbol = builtin,
            Type = builtin.Result,
            Denotes = builtin.Denotes,
        };
    }

    private Expression BindDeclared(CallSyntax syntax, Symbol callee)
    {
        scope.Record(syntax.Name, callee);
        var parameters = callee.Parameters;
        if (ArgumentCountRule.CountProblem(syntax, parameters) is { } problem)
        {
            return RejectCount(syntax, callee, problem, isCertain: true);
        }

        var arguments = BindArguments(syntax, parameters);
        if (callee.Is == NameKind.Subroutine)
        {
            foreach (var (parameter, argument) in callee.Record!.All("parameter").Zip(arguments))
            {
                RealTruncatedRule.Check(findings, ModelNames.TypeOf(parameter), $"'{parameter.Name}'", argument);
            }
        }

        var type = callee.Is == NameKind.Distribution ? TypeOfDraws(callee.Record!) : callee.Type;
        return new Call(syntax.Name, arguments, syntax.Last) { Symbol = callee, Type = type };
    }

    private List<Expression> BindArguments(CallSyntax syntax, IReadOnlyList<Parameter> parameters) =>
        [
            .. syntax.Arguments.Select(
                (argument, index) => values.Arguments.Bind(parameters[Math.Min(index, parameters.Count - 1)], argument)
            ),
        ];

    private Expression RejectCount(CallSyntax syntax, ISymbol callee, string expected, bool isCertain)
    {
        var call = Unbound.From(syntax);
        Mention(call.Children);
        ArgumentCountRule.Report(findings, call, callee, expected, syntax.Arguments.Count, isCertain);
        return call;
    }

    private Expression RejectName(CallSyntax syntax, Symbol? declared)
    {
        var call = Unbound.From(syntax);
        Mention(call.Children.Where(argument => argument is not Keyword));
        if (declared is null)
        {
            scope.ReportFunction(syntax.Name);
            return call;
        }

        scope.Record(syntax.Name, declared);
        WrongKindRule.NotCallable(findings, call, declared);
        return call;
    }

    // The editor can still find and rename the names in arguments that are not bound.
    private void Mention(IEnumerable<Node> arguments) =>
        scope.Mention(arguments.SelectMany(argument => argument.Descendants()).Select(node => node.First));

    private DataType TypeOfDraws(Record distribution) =>
        distribution.Word("type") == "discrete"
        && distribution.Children.TrueForAll(point =>
            scope.Model[point, "value"]?.Constant is { } value && double.IsInteger(value)
        )
            ? DataType.Integer
            : DataType.Real;
}
