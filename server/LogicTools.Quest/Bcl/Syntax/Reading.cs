using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Bcl.Syntax;

/// <summary>A place in one way to write a command: before one of its parts, or at its end.</summary>
internal sealed class FormPlace(BclCommand command, PhrasePart? next)
{
    public BclCommand Command => command;

    /// <summary>Null at the end.</summary>
    public PhrasePart? Next => next;
}

/// <summary>One way to read the start of a line as a command.</summary>
/// <param name="Stop">How far into the command the tokens have led.</param>
/// <param name="Length">How many tokens it takes.</param>
internal sealed record Reading(FormPlace Stop, int Length, BclArgument[] Arguments)
{
    public Reading After(BclArgument argument) => this with { Arguments = [argument, .. Arguments] };
}
