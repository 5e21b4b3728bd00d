using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>
/// What the parser would have taken where its tokens ended. Completion and signature help come from this.
/// </summary>
internal sealed class Expectations
{
    public HashSet<string> Words { get; } = [];

    public List<Parameter> Parameters { get; } = [];

    public bool TakesStatement { get; set; }

    /// <summary>The innermost call that is open, and how many commas it has had.</summary>
    public (Token Name, int Argument)? Call { get; set; }
}
