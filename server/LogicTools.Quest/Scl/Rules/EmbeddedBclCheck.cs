using LogicTools.Core.Diagnostics;
using LogicTools.Quest.Bcl.Semantics;
using LogicTools.Quest.Scl.Semantics;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>What BCL's rules find in the commands of <c>bcl()</c> calls.</summary>
internal sealed class EmbeddedBclCheck : ISclCheck
{
    public IEnumerable<Diagnostic> Check(SclModel model) =>
        EmbeddedBcl.Of(model).SelectMany(binder => binder.Diagnostics);
}
