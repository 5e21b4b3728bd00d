using LogicTools.Core.Text;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Runtime.Running;

/// <summary>One that can never go on, and what it waits for.</summary>
/// <param name="Place">The statement or the declaration at which it waits. Null when it has none.</param>
/// <param name="Reason">The words after "waits", such as "for Lathe, held by Bolt #3".</param>
public sealed record Waiter(string Name, SourceLocation? Place, string Reason)
{
    /// <summary>Where in the model it is. Those that wait at one station for one reason share a line.</summary>
    public string? Station { get; init; }
}

/// <summary>Tells the user that a model has come to a standstill, and who waits for whom.</summary>
/// <param name="Time">The clock, with its unit.</param>
/// <param name="Stuck">How many cannot go on, such as "3 entities".</param>
/// <param name="IsQuiet">Nothing at all is due that could free them. Otherwise the rest of the model goes on.</param>
public sealed record WaitForReport(string Time, string Stuck, bool IsQuiet, IReadOnlyList<Waiter> Waiters)
{
    private const int MostLines = 20;

    public void WriteTo(IHost host)
    {
        host.Warn($"{(IsQuiet ? "nothing can move" : "deadlock")} at {Time}: {Stuck} cannot go on");
        var groups = Waiters.GroupBy(waiter => waiter with { Name = "" }).ToList();
        foreach (var group in groups.Take(MostLines))
        {
            var first = group.First();
            var place = first.Place is { } at ? $"{at.File.Name}:{at.LineNumber}: " : "";
            var others = group.Count() > 1 ? $" (and {group.Count() - 1:N0} more)" : "";
            host.Warn($"{place}{first.Name}{others} waits {first.Reason}");
        }

        if (groups.Count > MostLines)
        {
            host.Warn($"and {groups.Count - MostLines:N0} more");
        }
    }
}
