using LogicTools.Quest.Catalog;
using LogicTools.Quest.Model;

namespace LogicTools.Quest.Simulation;

/// <summary>
/// An <c>Agv_Cmd</c>. A request for a part to be carried is a Load, and one for help with a process is a Work; a
/// controller turns it into the commands of one labor or AGV.
/// </summary>
internal sealed class Command(CommandType type, ElementClass crew, Station place)
    : ModelObject($"{Values.ConstantName(type)} at {place.Element}")
{
    public CommandType Type => type;

    public ElementClass Crew => crew;

    public Station Place => place;

    public Part? Part { get; init; }

    public Station? Destination { get; init; }

    public Station? AssignedTo { get; set; }

    /// <summary>For a Work: the labor has come, and the process has not let it go.</summary>
    public bool IsAttended { get; set; }
}
