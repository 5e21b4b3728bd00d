using LogicTools.Core.Diagnostics;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;
using static LogicTools.ProModel.Catalog.RuleText;

namespace LogicTools.ProModel.Rules;

/// <summary>Statements that may not share a path through a logic, come twice, or follow another.</summary>
internal sealed class StatementConflictRule : IFieldCheck
{
    public static readonly Rule Rule = new(
        "statement-conflict",
        Severity.Error,
        "Statements that may not share a logic, or that come in a forbidden order or twice."
    )
    {
        Why = "When they are in different branches, this is a warning.",
        Example = InOperation("Group 1\n    Combine 1"),
        Remedy = "Move one to a second process at the same location.",
    };

    private static readonly string[] Batching = ["Combine", "Create", "Group", "Ungroup", "Load", "Unload", "Split"];
    private static readonly string[] Moves = ["Move", "Move For", "Move On", "Move With"];
    private static readonly string[] Tracked = [.. Batching, .. Moves, "Route"];

    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        if (
            field.Parameter.Kind != ParameterKind.Logic
            || !model.CommandsRunBy(field).Exists(command => Tracked.Contains(command.Form.Name))
        )
        {
            return;
        }

        // Each state is the set of tracked statements that its path has met.
        // A conflict is certain when every path has it.
        Dictionary<Node, (string? Problem, bool IsOnEveryPath)> verdicts = [];
        var walker = new PathWalker<int>(
            model,
            (command, met) =>
            {
                var name = command.Form.Name;
                var problem = Tracked
                    .Where((_, bit) => (met & (1 << bit)) != 0)
                    .Select(earlier => Conflict(earlier, name, field.LogicKind))
                    .FirstOrDefault(reason => reason is not null);
                var (known, isOnEveryPath) = verdicts.GetValueOrDefault(command, (null, true));
                verdicts[command] = (known ?? problem, isOnEveryPath && problem is not null);
                return Array.IndexOf(Tracked, name) is var index and >= 0 ? met | (1 << index) : met;
            }
        );
        walker.Walk(field.Node, 0);
        foreach (var command in model.CommandsRunBy(field))
        {
            var name = command.Form.Name;
            var (problem, isOnEveryPath) = verdicts.GetValueOrDefault(command);

            // The vendor's demos have statements in one logic that its help forbids, so that rule is not certain.
            var isCertain =
                isOnEveryPath
                && !walker.IsUnsure
                && !Batching.Contains(name)
                && field.Commands.Contains(command)
                && !(field.LogicKind == LogicKind.AnyLogic && name is "Get" or "Jointly Get" or "Use");
            if (problem is not null)
            {
                findings.Add(Rule, command, problem, isCertain);
            }
        }
    }

    private static string? Conflict(string earlier, string later, LogicKind place) =>
        (earlier, later) switch
        {
            ("Group", "Ungroup") or ("Load", "Load" or "Unload") => null,
            ("Unload", "Load") => "'Load' cannot come after 'Unload' in one logic",
            _ when Batching.Contains(earlier) && Batching.Contains(later) => earlier == later
                ? $"one logic can have only one '{later}'"
                : $"'{later}' cannot share a logic with '{earlier}'",
            ("Route", "Split" or "Unload") => $"'{later}' cannot come after a 'Route'",
            _ when Moves.Contains(earlier) && Moves.Contains(later) =>
                "an entity can meet only one move statement in a logic",
            ("Move For" or "Move On" or "Move With", "Get" or "Jointly Get" or "Use")
                when place == LogicKind.Move || (place == LogicKind.AnyLogic && earlier != "Move For") =>
                $"'{later}' cannot come after the move in move logic",
            ("Move" or "Move For", "Split" or "Ungroup" or "Unload") =>
                $"'{later}' is not allowed at the end of a queue",
            _ => null,
        };
}
