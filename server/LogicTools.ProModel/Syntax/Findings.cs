using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Syntax;

/// <summary>Collects findings. One inside a macro is shown both where the macro is used and in its text.</summary>
public sealed class Findings
{
    public List<Diagnostic> All { get; } = [];

    /// <summary>Nothing more is taken until this is cleared.</summary>
    public bool IsMuted { get; set; }

    /// <param name="meant">What the token should probably be.</param>
    public void Add(
        Rule rule,
        Token at,
        string message,
        bool certain = true,
        string? meant = null,
        string? outsideName = null
    ) =>
        Add(
            rule.At(at.Location, message, Fix.Respell(meant, at.Location.Span)).ErrorOnlyIf(certain) with
            {
                OutsideName = outsideName,
            },
            at.Use
        );

    public void Add(Rule rule, TokenRange at, string message, bool certain = true, Fix? fix = null)
    {
        var head = new TokenRange(at.First, at.HeadEnd);
        Add(
            rule.At(head.InMacro ?? head.Site, message, fix).ErrorOnlyIf(certain),
            head.InMacro is null ? null : at.First.Use
        );
    }

    public void Add(Rule rule, SourceLocation at, string message, bool certain = true, Fix? fix = null) =>
        Add(rule.At(at, message, fix).ErrorOnlyIf(certain), null);

    private void Add(Diagnostic finding, Token? use)
    {
        if (IsMuted)
        {
            return;
        }

        if (use is null)
        {
            All.Add(finding);
            return;
        }

        All.Add(
            finding with
            {
                Location = use.Location,
                Message = $"in the macro '{use.Text}', {finding.Message}",
                Fix = null,
            }
        );
        All.Add(
            finding with
            {
                Message =
                    $"{finding.Message} (where {use.Location.DescribeFor(finding.Location.File)} uses '{use.Text}')",
                Mentions = use.Location,
            }
        );
    }
}
