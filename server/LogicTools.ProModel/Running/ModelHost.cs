using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.ProModel.Formats.Binary;
using LogicTools.Runtime.Hosting;

namespace LogicTools.ProModel.Running;

/// <summary>
/// The outside as a model sees it. A model names its files by its author's Windows paths, which are seldom valid where
/// it runs. So a file is looked for at its path, through the mapped folders; then beside the model; then in its
/// package.
/// </summary>
/// <param name="explains">Whether to say which file was taken.</param>
internal sealed class ModelHost(IHost outside, SourceFile model, bool explains) : IHost
{
    private readonly Dictionary<string, string> located = [];
    private readonly Dictionary<string, string> outputs = [];
    private readonly Dictionary<string, byte[]?> packed = [];

    private bool IsPackage =>
        model.BinaryFormat is not null && model.Path.EndsWith(".pkg", StringComparison.OrdinalIgnoreCase);

    public string? Find(string path) => outside.Find(Locate(path)) ?? (Packed(path) is null ? null : model.Path);

    // A file in the package is what a new one beside the model starts from.
    public string? FindOutput(string path) =>
        outside.Find(LocateOutput(path)) ?? (Packed(path) is null ? null : path);

    public bool MayWrite(string path) => outside.MayWrite(LocateOutput(path));

    public void RequireWritable(string path) => outside.RequireWritable(LocateOutput(path));

    public string ReadFile(string path) =>
        Packed(path) is { } bytes
            ? FileFaults.Guard("read", path, () => FileEncoding.Detect(bytes).Decode(bytes))
            : outside.ReadFile(Locate(path));

    public byte[] ReadBytes(string path) => Packed(path) ?? outside.ReadBytes(Locate(path));

    public IOutputFile OpenOutput(string path, bool append)
    {
        var output = TakeOutput(path);
        return outside.OpenOutput(output, append && outside.Find(output) is not null);
    }

    public void WriteBytes(string path, byte[] bytes) => outside.WriteBytes(TakeOutput(path), bytes);

    public object CallNative(string library, string function, IReadOnlyList<object> arguments, Type result) =>
        outside.CallNative(outside.Find(Locate(library)) ?? library, function, arguments, result);

    public void Print(string text) => outside.Print(text);

    public void Warn(string text) => outside.Warn(text);

    public string? Ask(Prompt prompt) => outside.Ask(prompt);

    public TimeSpan Elapsed() => outside.Elapsed();

    public IReadOnlyList<string> ListFiles(string folder) => outside.ListFiles(folder);

    public int RunShell(string command) => outside.RunShell(command);

    public void Sleep(TimeSpan time) => outside.Sleep(time);

    /// <summary>A path such as <c>out\times.txt</c> is below the model, so <c>times.txt</c> is another file.</summary>
    private static bool IsBelowModel(string written) =>
        !Paths.IsWindowsRooted(written) && !Path.IsPathRooted(written) && !written.Contains("..");

    /// <summary>The path at which the file exists; the path as it is written when it exists nowhere.</summary>
    private string Locate(string written)
    {
        if (located.TryGetValue(written, out var known))
        {
            return known;
        }

        foreach (var candidate in PlacesBesideModel(written).Prepend(written))
        {
            if (outside.Find(candidate) is { } found)
            {
                return Take(written, candidate, shown: found);
            }
        }

        return written;
    }

    /// <summary>A file that can be made where it is asked for never replaces its namesake by the model.</summary>
    private string LocateOutput(string written)
    {
        if (outputs.TryGetValue(written, out var known))
        {
            return known;
        }

        if (outside.Find(written) is not null || (!IsBelowModel(written) && outside.MayWrite(written)))
        {
            return written;
        }

        var places = PlacesBesideModel(written).ToList();
        var forNewFile = Paths.IsWindowsRooted(written) ? places.LastOrDefault() : null;
        return places.Find(place => outside.Find(place) is not null) ?? forNewFile ?? written;
    }

    /// <summary>Settles where a file is written. From then on, that is also where it is read.</summary>
    private string TakeOutput(string written)
    {
        var path = LocateOutput(written);
        if (outputs.TryAdd(written, path) && located.GetValueOrDefault(written) != path)
        {
            Take(written, path, shown: outside.Find(path) ?? path);
        }

        packed[written] = null;
        return path;
    }

    /// <summary>
    /// For <c>C:\Plant\Data\times.txt</c>: <c>Plant\Data\times.txt</c>, and so on down to its name alone.
    /// </summary>
    private IEnumerable<string> PlacesBesideModel(string written)
    {
        var parts = Paths.Split(written).Where(part => part is not ("." or "..") && !part.Contains(':')).ToArray();
        if (model.Folder is not { } folder)
        {
            return [];
        }

        var places = parts.Select((_, skipped) => Path.Join([folder, .. parts[skipped..]]));
        return IsBelowModel(written) ? places.Take(1) : places;
    }

    private string Take(string written, string path, string shown)
    {
        if (path != written || Paths.IsWindowsRooted(written))
        {
            Explain(written, shown);
        }

        return located[written] = path;
    }

    /// <summary>Null unless the file is in the package alone.</summary>
    private byte[]? Packed(string written)
    {
        if (!IsPackage)
        {
            return null;
        }

        if (packed.TryGetValue(written, out var known))
        {
            return known;
        }

        var name = Paths.Split(written).LastOrDefault() ?? "";
        var bytes = outside.Find(Locate(written)) is null ? FindInPackage(name) : null;
        if (bytes is not null)
        {
            Explain(written, $"{name} in {model.Name}");
        }

        return packed[written] = bytes;
    }

    private byte[]? FindInPackage(string name)
    {
        try
        {
            return new Package(outside.ReadBytes(model.Path)).Find(name);
        }
        catch (DerailedException error)
        {
            throw FileFaults.Explain("read", model.Name, error);
        }
    }

    private void Explain(string written, string taken)
    {
        if (explains && !taken.Equals(written, Paths.Comparison))
        {
            outside.Warn($"note: '{written}' is taken to be {taken}");
        }
    }
}
