using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Semantics;

/// <summary>
/// A stateless search of one field. It may look at the model's tables and at the subroutines that the field calls or
/// activates, but at no other logic, since its findings are kept while other logic is edited.
/// </summary>
internal interface IFieldCheck
{
    void Check(BoundModel model, BoundField field, Findings findings);
}
