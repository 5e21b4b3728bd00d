using System.Text.RegularExpressions;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Scl;

/// <summary>Which files are SCL, and what their place in a QUEST library means.</summary>
public static partial class SclFiles
{
    public const string UserDef = "USERDEF";

    internal static readonly string[] LogicFolders = ["LOGICS", "SCLMACROS", UserDef];

    public static bool MayBeScl(string path) =>
        HasExtension(path, ".scl")
        || HasExtension(path, ".scl.src")
        || IsIncludeFile(path)
        || (HasExtension(path, ".txt") && IsUnder(path, LogicFolders));

    /// <summary>A library's folders also hold notes, so a text file must have a subroutine to count.</summary>
    public static bool IsScl(SourceFile file) =>
        !HasExtension(file.Path, ".txt") || SubroutineHead().IsMatch(file.Text);

    /// <summary>A file that exists to be included, and so may use names that its includer declares.</summary>
    public static bool IsIncludeFile(string path) => HasExtension(path, ".inc");

    public static bool IsInUserDef(string path) => IsUnder(path, [UserDef]);

    public static bool IsLibrary(FolderListing folder) =>
        folder.Folders.Intersect(LogicFolders, StringComparer.OrdinalIgnoreCase).Any();

    public static bool IsSiemens(SourceFile file) =>
        !SubroutineHead().IsMatch(file.Text) && SiemensKeyword().IsMatch(file.Text);

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool IsUnder(string path, string[] folders) =>
        Paths.Split(path).SkipLast(1).Intersect(folders, StringComparer.OrdinalIgnoreCase).Any();

    [GeneratedRegex(
        @"(^|[\r\n])[^\S\r\n]*(procedure|routine)[^\S\r\n]+\w+[^\S\r\n]*[(:\r\n]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SubroutineHead();

    [GeneratedRegex(
        @"(^|[\r\n])[ \t]*(((END_)?(FUNCTION_BLOCK|ORGANIZATION_BLOCK|DATA_BLOCK)"
            + @"|END_(FUNCTION|VAR|TYPE|STRUCT|REGION)|VAR_(INPUT|OUTPUT|IN_OUT|TEMP))\b(?![ \t]*[:,=\d])"
            + @"|END_(IF|FOR|WHILE|CASE)[ \t]*;)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SiemensKeyword();
}
