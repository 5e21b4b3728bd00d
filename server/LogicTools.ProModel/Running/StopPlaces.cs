using LogicTools.Core.Text;
using LogicTools.ProModel.Compiler;
using LogicTools.ProModel.Rules;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Running;

/// <summary>The places in a file at which a debugger can stop, and which coverage counts.</summary>
internal static class StopPlaces
{
    public static IEnumerable<SourceLocation> ForCoverage(CheckedModel source) =>
        Statements(source)
            .Concat(source.Model.Processes.SelectMany(process => process.Routes).Select(route => route.Head));

    /// <summary>A breakpoint moves down to the next statement, but never into another record.</summary>
    public static SourceLocation? ForLine(CheckedModel source, int line)
    {
        var file = source.File;
        if (line < 0 || line >= file.LineCount)
        {
            return null;
        }

        var span = file.LineSpan(line);
        var hasRecords = source.Loose is null && !source.Model.Text.IsListing;
        var record = source.Model.Root.Children.Find(each => each.Extent.Touches(span));
        var limit = hasRecords ? record?.Extent.End ?? span.End : int.MaxValue;
        return Statements(source)
            .Where(stop => stop.File == file && stop.Span.End > span.Start && stop.Span.Start <= limit)
            .Select(stop => (SourceLocation?)stop)
            .MinBy(stop => stop!.Value.Span.Start);
    }

    private static IEnumerable<SourceLocation> Statements(CheckedModel source) =>
        source.Fields.SelectMany(field => field.Nodes.OfType<Statement>()).SelectMany(StatementCompiler.StopsOf);
}
