using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Compiler;
using LogicTools.ProModel.Editing;
using LogicTools.ProModel.Engine;
using LogicTools.ProModel.Syntax;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Running;

/// <summary>Gets a ProModel file ready to run, or says why it cannot.</summary>
internal static class RunPreparer
{
    public static IRun Prepare(WorkspaceSnapshot snapshot, ProModelDocument document, RunOptions options, RunServices services)
    {
        var model = document.Model;
        if (options.Entry is not null)
        {
            throw new LaunchException("a ProModel model has no entry to choose: it runs whole");
        }

        if (options.Macros.Keys.FirstOrDefault(name => model.Names.Find(name)?.Is != NameKind.Macro) is { } unknown)
        {
            throw new LaunchException(
                $"the model has no macro {Wording.Quote(unknown)}{Spelling.Hint(Spelling.Closest(unknown, model.Names[NameKind.Macro].Select(macro => macro.Name)))}"
            );
        }

        ModelDesign.CheckRanges(model, options.Macros);
        if (options.Macros.Count > 0)
        {
            document = snapshot.Derive((document, string.Join('\0', options.Macros)), () => document.WithMacros(options.Macros));
        }

        LaunchException.ThrowIfErrors(document.RunProblems);
        EngineLimits.Require(model.Root);
        if (model.Text.Omissions.Count > 0)
        {
            throw new LaunchException(
                "not run, because part of the listing is not understood; 'logictools convert' makes a file that you can complete",
                [.. model.Text.Omissions.Select(omission => omission.Finding)]
            );
        }

        // A Trace statement needs statements that announce themselves.
        var traces = document
            .Model.Fields.Append(document.Loose)
            .Any(field => field?.Commands.Any(command => command.Form.Name == "Trace") == true);
        var plant = new Plant(document.Model, options, services with { IsObserved = services.IsObserved || traces });
        foreach (
            var (flag, time) in new[]
            {
                ("--run-length", options.RunLength),
                ("--warmup", options.Warmup),
                ("an interval", options.Reporting?.Interval),
            }.Where(each => each.Item2 is not null)
        )
        {
            try
            {
                _ =
                    !string.IsNullOrWhiteSpace(time) && plant.Compiler.FormulaOf(time, SlotKind.Time, flag).Constant >= 0
                        ? 0
                        : throw new LogicException("");
            }
            catch (LogicException)
            {
                throw new LaunchException($"{flag} needs a time such as \"8 hr\" or \"90 min\", not {Wording.Quote(time!)}");
            }
        }

        return new ProModelRun(plant, document.Loose);
    }

    public static IEnumerable<SourceLocation> Statements(ProModelDocument document) =>
        document.Fields.SelectMany(field => field.Nodes.OfType<Statement>()).SelectMany(StatementCompiler.StopsOf);

    public static SourceLocation? PlaceBreakpoint(ProModelDocument document, int line)
    {
        var file = document.File;
        if (line < 0 || line >= file.LineCount)
        {
            return null;
        }

        var (start, end) = (file.LineSpan(line).Start, file.LineSpan(line).End);

        // It moves down, but never into another record.
        var limit =
            document.Loose is not null || document.Model.Text.IsListing
                ? int.MaxValue
                : document.Model.Root.Children.Find(record => record.Extent.Start <= end && record.Extent.End >= start)?.Extent.End ?? end;
        return Statements(document)
            .Where(stop => stop.File == file && stop.Span.End > start && stop.Span.Start <= limit)
            .Select(stop => (SourceLocation?)stop)
            .MinBy(stop => stop!.Value.Span.Start);
    }
}
