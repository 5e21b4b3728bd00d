using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;

namespace LogicTools.Core.Workspaces;

/// <summary>The languages that the program was put together with.</summary>
public sealed class LanguageSet(params IReadOnlyList<ILanguage> languages)
{
    public IReadOnlyList<ILanguage> All => languages;

    /// <summary>One for each code. Languages may word a rule that they share in their own ways.</summary>
    public IReadOnlyList<Rule> Rules =>
        field ??= [
            .. languages.SelectMany(language => language.Rules).Concat(CommonRules.All).DistinctBy(rule => rule.Code),
        ];

    /// <summary>Listing them loads every rule of every language, which most commands can do without.</summary>
    public IReadOnlyCollection<string> RuleCodes => field ??= Rules.Select(rule => rule.Code).ToHashSet();

    /// <summary>The end of a message about a file that no language claims.</summary>
    public string DescribeFiles() =>
        $"LogicTools reads {string.Join("; ", All.Select(language => language.FileDescription))}";

    public string? ExplainRefusal(string path) =>
        All.Select(language => language.ExplainRefusal(path)).FirstOrDefault(reason => reason is not null);

    /// <summary>The binary format that a file of this name may be in, or null.</summary>
    public IBinaryFormat? BinaryFormatFor(string path) =>
        All.Select(language => language.BinaryFormat).FirstOrDefault(format => format?.MayBe(path) == true);

    public bool MayClaim(string path) => All.Any(language => language.MayClaim(path));
}
