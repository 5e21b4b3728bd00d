using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Semantics;

internal sealed class WrongKindRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "wrong-kind",
        Severity.Error,
        "The name of one kind of thing where another is needed."
    )
    {
        Why = Refused,
        Example = InOperation("Use Mill For 5"),
        Remedy = "Name the right thing. `Loc()`, `Ent()` and `Res()` turn a number into a name.",
    };

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            switch (node)
            {
                case Call { Symbol: BuiltinFunction { Name: "XSub" } } call:
                    CheckFile(call.Arguments[0], "dll", findings);
                    break;
                case Command { Form.Name: "Read" } command:
                    CheckFile(command["file"]!, "read", findings);
                    break;
                case Command { Form.Name: "Write" or "WriteLine" or "XWrite" } command:
                    CheckFile(command["file"]!, "write", findings);
                    break;
            }
        }
    }

    public static void NoValue(Findings findings, TokenRange use, Symbol symbol)
    {
        var what = Describe(symbol);
        if (symbol.Is == NameKind.Array)
        {
            TypeMismatchRule.WholeArray(findings, use, symbol);
        }
        else if (symbol.IsCallable)
        {
            // Subroutines are seen without their brackets in real models, so a distribution may be valid so too.
            var isCertain = symbol.Is != NameKind.Distribution;
            findings.Add(Rule, use, $"{what}; call it as '{symbol.Name}()'", isCertain);
        }
        else
        {
            findings.Add(Rule, use, $"{what}, which has no value");
        }
    }

    public static void NoName(Findings findings, Parameter parameter, Expression value, bool mayBeWorkedOut)
    {
        var needed = $"{parameter.Expectation} is needed here";
        var isNumber = mayBeWorkedOut && value.Denotes is null && value.Type is DataType.Integer or DataType.Real;
        if (!isNumber)
        {
            var isCertain = value is not Call { Symbol: BuiltinFunction { IsSystem: true } };
            findings.Add(Rule, value, $"{needed}, by its name", isCertain);
            return;
        }

        var wrapper = parameter.Kind.ToString()[..3];
        var span = value.Site.Span;
        var fix = Fix.Unsafe(
            $"Put it in {wrapper}()",
            TextEdit.Insert(span.Start, $"{wrapper}("),
            TextEdit.Insert(span.End, ")")
        );
        var message = $"{needed}; {wrapper}() gives the one with this number";
        findings.Add(Rule, value, message, certain: false, value.InMacro is null ? fix : null);
    }

    public static void OtherName(Findings findings, Token name, Symbol symbol, Parameter parameter) =>
        findings.Add(Rule, name, $"{Describe(symbol)}, but {parameter.Expectation} is needed here");

    public static void NotArray(Findings findings, TokenRange cell, Symbol symbol) =>
        findings.Add(Rule, cell, $"{Describe(symbol)}, not an array");

    public static void NotCallable(Findings findings, Expression call, Symbol symbol)
    {
        var advice = symbol.Is == NameKind.Array ? "; its indexes go in [ ]" : ", so it cannot be called";
        findings.Add(Rule, call, Describe(symbol) + advice);
    }

    public static void NotActivatable(Findings findings, Expression value) =>
        findings.Add(Rule, value, $"only a subroutine can be activated, and '{value.First.Text}' is none");

    public static void StrayDot(Findings findings, TokenRange member, Symbol owner) =>
        findings.Add(
            Rule,
            member,
            "a dot comes only between a network and its node, or a location and the number of its unit",
            certain: owner.Is != NameKind.Resource
        );

    public static void Unit(Findings findings, Expression unit) =>
        findings.Add(Rule, unit, "a unit cannot be named here; name its location");

    private static string Describe(Symbol symbol) => $"'{symbol.Name}' is {Wording.WithArticle(symbol.Is.Noun())}";

    private static void CheckFile(Expression name, string needed, Findings findings)
    {
        if (
            name.Bare.Symbol is Symbol { Is: NameKind.File } file
            && file.Record!.Word("type") is var type
            && type != needed
        )
        {
            findings.Add(
                Rule,
                name,
                $"'{file.Name}' is a file of type '{type}', but this needs one of type '{needed}'"
            );
        }
    }
}
