using LogicTools.Core.Files;

namespace LogicTools.Cli.Reports;

/// <summary>
/// GitHub and GitLab place a finding by its path from the root of the repository, wherever the check ran.
/// </summary>
internal static class RepositoryRoot
{
    private static readonly string[] CheckoutVariables = ["GITHUB_WORKSPACE", "CI_PROJECT_DIR"];

    /// <summary>The nearest folder, from this one up, that is the root of a git repository; else null.</summary>
    public static string? Around(string folder) =>
        Paths.Upwards(folder).FirstOrDefault(each => Path.Exists(Path.Join(each, ".git")));

    /// <summary>The folder from which a CI service counts paths, for a command that runs in this one.</summary>
    public static string For(string folder)
    {
        var checkout = CheckoutVariables
            .Select(Environment.GetEnvironmentVariable)
            .OfType<string>()
            .FirstOrDefault(each => Path.IsPathFullyQualified(each) && Paths.IsUnder(folder, each));

        // The service's own repository wins over a submodule in it. A checkout that was made without git has no .git.
        if (checkout is not null && Path.Exists(Path.Join(checkout, ".git")))
        {
            return checkout;
        }

        return Around(folder) ?? checkout ?? folder;
    }
}
