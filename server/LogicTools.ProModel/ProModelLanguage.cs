using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.ProModel.Automation;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Editing;
using LogicTools.ProModel.Formats.Binary;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Formats.Results;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Rules;
using LogicTools.ProModel.Running;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Running;
using LogicTools.Runtime.Statistics;

namespace LogicTools.ProModel;

/// <summary>ProModel's logic and models, as the hosts see them.</summary>
public sealed class ProModelLanguage : ILanguage, IEngine, IModelEditor, IRecordedRunReader
{
    public string Id => "promodel";

    public string FileDescription => "ProModel in .mod, .promodel and .pmlogic files, and in View Text listings";

    public IReadOnlyList<Rule> Rules => ProModelRules.All;

    public string ModelExtension => ".promodel";

    public IBinaryFormat BinaryFormat => ModFormat.Instance;

    public IModelData? Open(SourceFile file) => IsLoose(file) ? null : new ModelData(file);

    public bool MayClaim(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".PROMODEL" or ".PMLOGIC" or ".TXT" or ".MOD";

    public bool Claims(SourceFile file) =>
        BinaryFormat.MayBe(file.Path)
            ? file.BinaryFormat is not null
            : !HasExtension(file.Path, ".txt") || ListingReader.HasBanner(file);

    public bool IsLibrary(FolderListing folder) => false;

    public IDocument Analyze(WorkspaceSnapshot snapshot, SourceFile file)
    {
        var recheck = snapshot.KeptWhileEditing<Recheck>(file);
        CheckedModel CheckWhole() => Check(snapshot, file);
        return new ProModelDocument(file, snapshot.ProjectOf(file), CheckWhole, IsLoose(file) ? null : recheck);
    }

    public IRun Prepare(WorkspaceSnapshot snapshot, SourceFile program, RunOptions options, RunServices services) =>
        RunPreparer.Prepare(snapshot, Check(snapshot, program), options, services);

    public Design DesignOf(Launch launch) => ModelDesign.Of(Check(launch.Snapshot, launch.Program), launch.Options);

    public RecordedRun ReadRecordedRun(byte[] bytes) => RdbReader.Read(bytes);

    public SourceLocation? PlaceBreakpoint(WorkspaceSnapshot snapshot, SourceFile file, int line) =>
        snapshot.LanguageOf(file) == this ? StopPlaces.ForLine(Check(snapshot, file), line) : null;

    public IEnumerable<SourceLocation> Coverable(WorkspaceSnapshot snapshot, SourceFile file) =>
        snapshot.LanguageOf(file) == this ? StopPlaces.ForCoverage(Check(snapshot, file)) : [];

    private static CheckedModel Check(WorkspaceSnapshot snapshot, SourceFile file) =>
        CheckedModel.Of(snapshot, file, IsLoose(file));

    // A document that has not been saved has no extension to go by.
    private static bool IsLoose(SourceFile file) =>
        HasExtension(file.Path, ".pmlogic")
        || (
            !HasExtension(file.Path, ".promodel")
            && file.BinaryFormat is null
            && !ListingReader.HasBanner(file)
            && !(
                Lexer.Lex(file).Tokens is [var first, { Text: not ("(" or "=") }, ..]
                && Tables.Root.Child(first.Text) is not null
            )
        );

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
