using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>What the linter and the editor need from a language.</summary>
public interface ILanguage
{
    /// <summary>The id that editors use, such as <c>scl</c>.</summary>
    string Id { get; }

    /// <summary>Which files it takes, in words for a message.</summary>
    string FileDescription { get; }

    IReadOnlyList<Rule> Rules { get; }

    /// <summary>The vendor's binary format whose files are read as text in this language, if there is one.</summary>
    IBinaryFormat? BinaryFormat => null;

    /// <summary>Whether a file of this name is worth reading.</summary>
    bool MayClaim(string path);

    /// <summary>Whether a file that passed <see cref="MayClaim"/> is in this language.</summary>
    bool Claims(SourceFile file);

    /// <summary>Whether a folder with these contents is one of the vendor's libraries.</summary>
    bool IsLibrary(FolderListing folder);

    /// <summary>For a file in a format of the vendor's that we cannot read, what to tell the user; else null.</summary>
    string? ExplainRefusal(string path) => null;

    IDocument Analyze(WorkspaceSnapshot snapshot, SourceFile file);
}
