using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Plan;

/// <summary>
/// A field of a table that holds a number: a constant, or code that gives the number when it is needed. A time comes
/// out in ticks.
/// </summary>
internal sealed class Formula
{
    public Formula(double constant) => Constant = constant;

    public Formula(Function code) => Code = code;

    /// <summary>Null unless it is known without running.</summary>
    public double? Constant { get; }

    /// <summary>Null for a constant.</summary>
    public Function? Code { get; }
}
