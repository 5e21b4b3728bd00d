using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>A language in which one file must declare what it uses from another.</summary>
public interface IExternWriter
{
    /// <summary>
    /// The section that declares the subroutines of <paramref name="files"/>; empty when they have none.
    /// </summary>
    string WriteExterns(WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files);

    /// <summary>What to add to the title of an action that writes entries in the file; often nothing.</summary>
    string ExternCaveat(WorkspaceSnapshot snapshot, SourceFile file);

    /// <summary>The mistakes that keep subroutines of the file out of that section.</summary>
    IEnumerable<Diagnostic> FindUnreadableHeads(SourceFile file);

    /// <summary>Edits that declare all that the file uses and has not declared.</summary>
    IReadOnlyList<TextEdit> AddMissingExterns(WorkspaceSnapshot snapshot, SourceFile file);
}
