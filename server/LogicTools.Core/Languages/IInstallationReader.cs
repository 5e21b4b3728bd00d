using LogicTools.Core.Files;
using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Core.Languages;

/// <summary>A language that can learn from the code that the vendor installs, which is taken to be right.</summary>
public interface IInstallationReader
{
    /// <summary>Whether a folder with these contents is the vendor's own library, and not a user's.</summary>
    bool IsInstallation(FolderListing folder);

    Vocabulary Learn(WorkspaceSnapshot snapshot, IReadOnlyList<SourceFile> files);
}

/// <param name="OutsideNames">What the installation has or uses, and we do not know.</param>
/// <param name="Constants">Each as an entry of a <c>Const</c> section.</param>
/// <param name="ExternStyle">Null when it has no entry in a form that we can write.</param>
public sealed record Vocabulary(
    IReadOnlyList<string> OutsideNames,
    IReadOnlyList<string> Constants,
    ExternStyle? ExternStyle
);
