using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// What a built-in needs from whoever runs it. The checks leave some of this to the run, as for a subroutine.
/// </summary>
internal static class ActorRoles
{
    public static Plant Plant(this Fiber fiber) => ((Actor)fiber).Plant;

    public static Actor Who(this Fiber fiber) => ((Actor)fiber).Principal;

    public static Entity Entity(this Actor actor) => actor as Entity ?? throw Lacks("an entity");

    public static Station Here(this Actor actor) => actor.Station ?? throw Lacks("a location");

    public static ResourceUnit OwnUnit(this Actor actor) => actor.Unit ?? throw Lacks("a resource of its own");

    public static ShiftOutage Shift(this Actor actor) => actor as ShiftOutage ?? throw Lacks("a shift");

    /// <summary>An entity that is in its operation, and has not been routed.</summary>
    public static Entity InOperation(this Actor actor)
    {
        if (actor is not Entity { IsPresent: true, IsInMoveLogic: false, IsInSetup: false, Process: not null } entity)
        {
            throw Lacks("an entity that is in an operation, and has not been routed");
        }

        return entity;
    }

    public static Entity OnTheMove(this Actor actor)
    {
        if (actor is not Entity { IsInMoveLogic: true, IsPresent: true } entity)
        {
            throw Lacks("an entity that is in move logic, and has not moved");
        }

        return entity;
    }

    public static LogicException Lacks(string what) => new($"this needs {what}, and here there is none");

    /// <summary>An argument that was left out is not a number.</summary>
    public static int? Optional(this Value value) => double.IsNaN(value.Real) ? null : value.Whole();

    public static int Whole(this Value value) => Machine.Truncate(value.Real);
}
