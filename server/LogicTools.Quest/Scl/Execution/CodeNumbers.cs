using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>
/// The numbers by which some code knows the kinds of element, the events, the commands and the states. In QUEST, an
/// include file gives <c>MACHINE</c> its number. The engine keeps its own codes, and translates at the border.
/// </summary>
/// <param name="scopes">Where a constant may be defined. The first that has it decides.</param>
internal sealed class CodeNumbers(IReadOnlyList<Scope> scopes)
{
    /// <summary>Keeps the constants that an include file leaves out clear of the numbers that it gives.</summary>
    private const int SpareNumbers = 1_000_000;

    public int NumberOf(BuiltinValue constant) =>
        Defined(constant) ?? constant.Code!.Value + (IsRedefined(constant.Family!.Value) ? SpareNumbers : 0);

    /// <summary>The number for each of the engine's codes.</summary>
    /// <exception cref="LogicException">Two of the constants have one number.</exception>
    public Dictionary<int, int> NumbersByCode(CodeFamily family)
    {
        if (MembersOf(family).GroupBy(NumberOf).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            var names = string.Join(" and ", clash.Select(constant => constant.Name));
            throw new LogicException($"{names} are both defined as {clash.Key}, so they cannot be told apart");
        }

        return MembersOf(family).ToDictionary(constant => constant.Code!.Value, NumberOf);
    }

    /// <summary>Why a value that stands for one of the family cannot be understood; null when it can.</summary>
    public string? ProblemWith(BoundExpression value, CodeFamily family)
    {
        if (value.Constant is not int number || IsRedefined(family))
        {
            return null;
        }

        var example = MembersOf(family).First().Name;
        return $"QUEST's numbers are not published, so LogicTools cannot tell which {family.Noun()} {number} is; "
            + $"use a constant such as {example}";
    }

    private static IEnumerable<BuiltinValue> MembersOf(CodeFamily family) =>
        Values.All.Where(value => value.Family == family);

    private bool IsRedefined(CodeFamily family) => MembersOf(family).Any(constant => Defined(constant) is not null);

    private int? Defined(BuiltinValue constant) =>
        scopes
            .Select(scope => (scope.Find(constant.Name) as ConstantSymbol)?.Value as int?)
            .FirstOrDefault(number => number is not null);
}
