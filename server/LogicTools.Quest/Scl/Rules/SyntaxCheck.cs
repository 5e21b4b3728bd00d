using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Semantics;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Rules;

/// <summary>The parser's findings, and what parses but is foreign or out of place.</summary>
internal sealed class SyntaxCheck : ISclCheck
{
    public const int MostInOneFile = 25;

    public IEnumerable<Diagnostic> Check(SclModel model) =>
        model
            .Files.Select(SyntaxTree.Of)
            .SelectMany(tree =>
            {
                var isProgram = tree.File == model.Unit.Root && !SclFiles.IsIncludeFile(tree.File.Path);
                var parsed = UnknownNames.OnceEach(tree.Diagnostics, model.Unit.Project.Settings);
                return Capped([.. parsed, .. isProgram ? Outsiders(tree) : []])
                    .Concat(UnknownSyntaxRule.ForeignSpellings(tree));
            });

    // Past this many, the file is not SCL at all, or one mistake has misled the parser.
    private static List<Diagnostic> Capped(List<Diagnostic> findings)
    {
        if (findings.Count <= MostInOneFile)
        {
            return findings;
        }

        var ordered = findings
            .OrderByDescending(finding => finding.Severity)
            .ThenBy(finding => finding.Location.Span.Start)
            .ToList();
        var hidden = Wording.Count(findings.Count - MostInOneFile, "more syntax problem");
        var note = $"{hidden} will be shown when these are mended";
        return [.. ordered.Take(MostInOneFile), CommonRules.LimitExceeded.At(ordered[MostInOneFile].Location, note)];
    }

    private static IEnumerable<Diagnostic> Outsiders(SyntaxTree tree)
    {
        foreach (
            var member in tree.Root.Members.Where(member => member is LooseStatements or SectionSyntax { Header: null })
        )
        {
            var first = SyntaxTree.LinesOf(member).First();
            if (!first.IsBroken)
            {
                var raw = tree.Lines[tree.LineIndexAt(first.Span.Start)];
                var location = tree.File.At(first.Span);
                yield return member switch
                {
                    SectionSyntax { Kind: Keyword.Var } => SyntaxErrorRule.Rule.At(
                        location,
                        "a variable is declared under 'Var'"
                    ),
                    _ when raw.IsPlainlyStatement => SyntaxErrorRule.Rule.At(
                        location,
                        "a statement belongs between the 'Begin' and 'End' of a subroutine"
                    ),
                    _ => UnknownSyntaxRule.Rule.At(
                        location,
                        "expected a section, a structure, a procedure or a routine"
                    ),
                };
            }
        }
    }
}
