using LogicTools.Cli;
using LogicTools.Core.Files;

namespace LogicTools.Tests.Support;

public sealed record Outcome(int ExitCode, string Output, string Error)
{
    /// <summary>The output of a command that must have succeeded.</summary>
    public string Success()
    {
        Assert.True(ExitCode == 0, $"exit code {ExitCode}: {Error}{Output}");
        return Output;
    }

    /// <summary>What a command that must have failed wrote to standard error.</summary>
    public string Failure(int exitCode = 1)
    {
        Assert.True(ExitCode == exitCode, $"exit code {ExitCode}: {Error}{Output}");
        return Error;
    }
}

/// <summary>
/// A fixture on the real disk, and the command line run in it. The folder's name is as awkward as users' are.
/// </summary>
public sealed class TempFolder : IDisposable
{
    private readonly string parent = PhysicalFileSystem.Instance.RealPath(
        Directory.CreateTempSubdirectory("logictools-").FullName
    );

    public TempFolder(string fixture = "", string firstName = "main.scl")
    {
        Root = Directory.CreateDirectory(Path.Join(parent, "línea #2")).FullName;
        if (fixture.Length > 0)
        {
            Fixture.Split(fixture, firstName).ForEach(file => Write(file.Name, file.Text));
        }
    }

    public string Root { get; }

    public string this[string name] => Path.GetFullPath(name, Root);

    /// <summary>A copy of one of the repository's folders, which a run may then write in.</summary>
    public static TempFolder CopyOf(string folder)
    {
        var copy = new TempFolder();
        foreach (var path in Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
        {
            copy.Write(Path.GetRelativePath(Repository.PathOf(folder), path), File.ReadAllBytes(path));
        }

        return copy;
    }

    /// <summary>Runs the first file of a fixture.</summary>
    public static Outcome RunFixture(string fixture, string firstName, params string[] options)
    {
        using var folder = new TempFolder(fixture, firstName);
        return folder.Run(["run", Fixture.Split(fixture, firstName)[0].Name, .. options]);
    }

    public void Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    public Outcome Run(params string[] arguments) => RunWithInput("", arguments);

    public Outcome RunIn(string subfolder, params string[] arguments) => Start(this[subfolder], "", arguments);

    public Outcome RunWithInput(string input, params string[] arguments) => Start(Root, input, arguments);

    private static Outcome Start(string folder, string input, string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var exitCode = App.Run(arguments, new(new(() => new StringReader(input)), output, error, folder));
        return new(exitCode, output.ToString(), error.ToString());
    }

    public void Dispose() => Directory.Delete(parent, recursive: true);
}
