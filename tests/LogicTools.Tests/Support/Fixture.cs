using System.Text;
using System.Text.RegularExpressions;
using LogicTools.Cli;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;

namespace LogicTools.Tests.Support;

/// <summary>
/// A workspace in one string. A line <c>//- path</c> starts a file, and <c>$0</c> marks the cursor. The file under test
/// is the one with the cursor, or else the first.
/// </summary>
public sealed partial class Fixture
{
    public static readonly string Root = Path.GetFullPath("/plant");

    public Fixture(string text, string firstName = "main.scl")
    {
        var files = Split(text, firstName);
        var tested = files.FirstOrDefault(file => file.Text.Contains("$0"), files[0]);
        Offset = tested.Text.IndexOf("$0", StringComparison.Ordinal);
        var disk = files.ToDictionary(
            file => PathOf(file.Name),
            file => Encoding.UTF8.GetBytes(file.Text.Replace("$0", ""))
        );
        Snapshot = new WorkspaceSnapshot(App.Languages, new MemoryFileSystem(disk)).WithFolders([Root]);
        File = Snapshot.GetFile(PathOf(tested.Name))!;
    }

    public WorkspaceSnapshot Snapshot { get; }

    public SourceFile File { get; }

    public int Offset { get; }

    public IDocument Document => Snapshot.Analyze(File)!;

    public IReadOnlyList<Diagnostic> Findings => Snapshot.Check(File);

    /// <summary>Each finding as "line severity code".</summary>
    public string[] Summary =>
        [.. Findings.Select(finding => $"{finding.Location.LineNumber} {finding.Severity.Name()} {finding.Rule.Code}")];

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public static List<(string Name, string Text)> Split(string text, string firstName)
    {
        var parts = Header().Split(text);
        var named = parts.Skip(1).Chunk(2).Select(pair => (pair[0], pair[1]));
        return parts is ["", _, ..] ? [.. named] : [(firstName, parts[0]), .. named];
    }

    /// <summary>The source, with each finding under its line.</summary>
    public string Annotated()
    {
        var text = new StringBuilder();
        for (var line = 0; line < File.LineCount; line++)
        {
            text.Append(File.TextOf(File.LineSpan(line))).Append('\n');
            foreach (var finding in Findings.Where(finding => finding.Location.Start.Line == line))
            {
                var width = Math.Min(finding.Location.Span.End, File.LineSpan(line).End) - finding.Location.Span.Start;
                text.Append(' ', finding.Location.Start.Column).Append('^', Math.Max(width, 1));
                text.Append(' ')
                    .Append(finding.Severity.Name())
                    .Append(" [")
                    .Append(finding.Rule.Code)
                    .Append("] ")
                    .Append(finding.Message);
                text.Append(finding.Fix is { } fix ? $" {{{(fix.IsSafe ? "safe" : "unsafe")}: {fix.Title}}}\n" : "\n");
            }
        }

        return text.ToString();
    }

    /// <summary>Completion at the cursor has some labels and lacks others; each list has spaces between them.</summary>
    public void AssertOffers(string offered, string withheld)
    {
        var labels = Document.Complete(Offset).Select(completion => completion.Label).ToList();
        Assert.Empty(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(labels));
        Assert.Empty(withheld.Split(' ').Intersect(labels));
    }

    /// <summary>
    /// The text after the fix of the first finding with the code, which must then have one finding fewer.
    /// </summary>
    public string Fixed(string code)
    {
        var fix = Findings.First(finding => finding.Rule.Code == code).Fix!;
        var mended = new SourceFile(File.Path, TextEdit.Apply(File.Text, fix.Edits));
        var after = Snapshot.WithDocument(mended).Check(mended);
        Assert.True(
            after.Count(finding => finding.Rule.Code == code) < Findings.Count(finding => finding.Rule.Code == code)
        );
        Assert.DoesNotContain(after, finding => finding.Rule.Code == "syntax-error");
        return mended.Text;
    }

    [GeneratedRegex(@"^//- (.+)\n", RegexOptions.Multiline)]
    private static partial Regex Header();
}
