using LogicTools.Core.Files;

namespace LogicTools.Tests.Support;

public static class Repository
{
    private static readonly string Root = Paths
        .Upwards(AppContext.BaseDirectory)
        .First(folder => File.Exists(Path.Join(folder, "LogicTools.sln")));

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public static string Read(string name) => File.ReadAllText(PathOf(name));
}
