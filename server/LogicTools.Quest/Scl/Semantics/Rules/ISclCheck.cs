using LogicTools.Core.Diagnostics;

namespace LogicTools.Quest.Scl.Semantics;

/// <summary>
/// A stateless search of a bound model. Its findings may lie in any of the model's files. One that judges a
/// subroutine by what another holds needs that fact in <see cref="SubroutineSummary"/> too.
/// </summary>
internal interface ISclCheck
{
    IEnumerable<Diagnostic> Check(SclModel model);
}
