using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>
/// One file, bound and checked: a model, a listing, or a piece of logic with the model that it belongs to.
/// </summary>
internal sealed class CheckedModel
{
    private readonly Findings looseFindings = new();
    private readonly List<Occurrence> looseOccurrences = [];

    private CheckedModel(SourceFile file, BoundModel model, bool isLoose)
    {
        File = file;
        Model = model;
        if (isLoose)
        {
            var binder = new LogicBinder(model, null, LogicKind.AnyLogic, looseFindings, looseOccurrences);
            Loose = binder.Bind(StandardParameters.Logic, new(file, new TextSpan(0, file.Text.Length)));
        }
    }

    public SourceFile File { get; }

    public BoundModel Model { get; }

    /// <summary>The logic of a <c>.pmlogic</c> file.</summary>
    public BoundField? Loose { get; }

    /// <summary>Those that are written in the file.</summary>
    public IEnumerable<BoundField> Fields => Loose is null ? Model.Fields : [Loose];

    public IEnumerable<Occurrence> Occurrences => Loose is null ? Model.Occurrences : looseOccurrences;

    public IReadOnlyList<Diagnostic> Problems =>
        field ??= Loose is null ? ModelChecks.Check(Model) : ModelChecks.Check(Model, Loose, looseFindings);

    /// <summary>Findings in all that a run needs, which may be in other files.</summary>
    public IEnumerable<Diagnostic> RunProblems => Loose is null ? Problems : Problems.Concat(ModelChecks.Check(Model));

    public static CheckedModel Of(WorkspaceSnapshot snapshot, SourceFile file, bool isLoose) =>
        snapshot.Derive(
            file,
            () => isLoose ? OfLooseLogic(snapshot, file) : new(file, BoundModel.Of(snapshot, file), false)
        );

    /// <summary>The same file, with other texts for some macros.</summary>
    public CheckedModel WithMacros(IReadOnlyDictionary<string, string> texts)
    {
        var values = texts.ToDictionary(
            each => each.Key,
            each => FieldValue.Of(each.Value, each.Key),
            StringComparer.OrdinalIgnoreCase
        );
        return new(File, new(Model.Text, Model.OutsideNames, values), Loose is not null);
    }

    /// <summary>Whether the statement stands anywhere in what would run.</summary>
    public bool Uses(string statement) =>
        Model.Fields.Append(Loose).Any(each => each?.Commands.Any(command => command.Form.Name == statement) == true);

    private static CheckedModel OfLooseLogic(WorkspaceSnapshot snapshot, SourceFile file)
    {
        var settings = snapshot.ProjectOf(file).Settings;
        if (settings.Model is not null && snapshot.GetFile(settings.Model) is { } owner)
        {
            return new(file, BoundModel.Of(snapshot, owner), isLoose: true);
        }

        var alone = new CheckedModel(
            file,
            new(new(new("", "")), settings.OutsideNames, trustsNames: true),
            isLoose: true
        );
        if (settings.Model is not null)
        {
            var message =
                $"cannot read {Path.GetFileName(settings.Model)}, the model that the settings name, so names "
                + "are taken on trust";
            alone.looseFindings.Add(CommonRules.UnreadableFile, file.At(default), message);
        }

        return alone;
    }
}
