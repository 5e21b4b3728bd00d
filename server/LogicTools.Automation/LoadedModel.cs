using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.Core.Workspaces;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Running;

namespace LogicTools.Automation;

/// <summary>The file that automation works on, with the changes that have not been saved.</summary>
internal sealed class LoadedModel
{
    private readonly LanguageSet languages;
    private readonly Dictionary<string, string> constants = new(StringComparer.OrdinalIgnoreCase);
    private SourceFile file;
    private IModelData? data;

    /// <summary>What was on disk when it was read or saved; null for a new model.</summary>
    private string? saved;

    private LoadedModel(LanguageSet languages, SourceFile file, string? saved)
    {
        this.languages = languages;
        this.file = file;
        this.saved = saved;
        data = (Snapshot.LanguageOf(file) as IModelEditor)?.Open(file);
    }

    public IModelData Data =>
        data
        ?? throw new AutomationException(
            ResultCode.MethodNotApplicable,
            $"{file.Name} is not a ProModel model, so it has no tables"
        );

    public bool HasTables => data is not null;

    private bool CanSaveInPlace => IsOwnFormat(file.Path) || file.BinaryFormat is not null;

    private WorkspaceSnapshot Snapshot => new(languages, PhysicalFileSystem.Instance);

    private IModelEditor Editor => languages.All.OfType<IModelEditor>().First();

    public static LoadedModel Read(LanguageSet languages, string path)
    {
        var file = Launch.Of(new(languages, PhysicalFileSystem.Instance), Path.GetFullPath(path), new()).Program;
        return new(languages, file, file.Text);
    }

    /// <param name="extension">Null for a model with tables.</param>
    public static LoadedModel Empty(LanguageSet languages, string? extension = null) =>
        new(
            languages,
            new(
                Path.GetFullPath($"untitled{extension ?? languages.All.OfType<IModelEditor>().First().ModelExtension}"),
                ""
            ),
            null
        );

    public Launch ToLaunch(Permissions permissions)
    {
        // A listing has become a model's text, whatever its name.
        var path = data is null || CanSaveInPlace ? file.Path : file.Path + Editor.ModelExtension;
        return Launch.Of(
            Snapshot.WithDocument(
                new(path, data?.Text ?? file.Text, file.Encoding) { BinaryFormat = file.BinaryFormat }
            ),
            path,
            new() { Macros = new Dictionary<string, string>(constants), Permissions = permissions }
        );
    }

    public void SetMacro(string name, string text)
    {
        if (data is null)
        {
            constants[name] = text;
        }
        else
        {
            data.SetMacro(name, text);
        }
    }

    public void Merge(LoadedModel other, Func<string, string> rename) =>
        data = Editor.Open(new(file.Path + Editor.ModelExtension, Data.MergedWith(other.Data, rename)));

    public void Save()
    {
        if (saved is null || !CanSaveInPlace)
        {
            throw new AutomationException(
                ResultCode.MethodNotApplicable,
                $"the model has no {Editor.ModelExtension} file yet; use SaveAs"
            );
        }

        if (Snapshot.GetFile(file.Path) is { } now && now.Text != saved)
        {
            throw new AutomationException(
                ResultCode.Other,
                $"{file.Name} has changed on disk since it was loaded; use SaveAs to write over it"
            );
        }

        if (file.BinaryFormat is { } format)
        {
            SaveInto(format);
        }
        else
        {
            SaveAs(file.Path);
        }
    }

    public void SaveAs(string path)
    {
        if (!IsOwnFormat(path))
        {
            throw new AutomationException(
                ResultCode.ValueNotApplicable,
                $"a model's name ends in {Editor.ModelExtension}"
            );
        }

        var next = new SourceFile(Path.GetFullPath(path), Data.Text, IsOwnFormat(file.Path) ? file.Encoding : null);
        AtomicFile.Write(next.Path, next.Encoding.Encode(next.Text));
        file = next;
        saved = next.Text;
        Data.MarkSaved(next.Path);
    }

    private void SaveInto(IBinaryFormat format)
    {
        try
        {
            BinaryFile.Save(format, file.Path, Data.Text, BinaryFile.FingerprintOf(saved!));
        }
        catch (InvalidDataException error)
        {
            throw new AutomationException(
                ResultCode.ValueNotApplicable,
                $"cannot save into {file.Name}: {error.Message}; use SaveAs with a {Editor.ModelExtension} file"
            );
        }

        saved = Snapshot.GetFile(file.Path)?.Text;
        Data.MarkSaved(file.Path);
    }

    private bool IsOwnFormat(string path) => path.EndsWith(Editor.ModelExtension, StringComparison.OrdinalIgnoreCase);
}
