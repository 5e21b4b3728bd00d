using LogicTools.Core.Text;
using LogicTools.Runtime.Automation;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Execution;

namespace LogicTools.Quest.Scl.Execution;

/// <summary>What a session needs of BCL, whose commands in turn work on the session.</summary>
internal interface IBclInterpreter
{
    /// <summary>What another program is told of the command that has just been carried out.</summary>
    CommandReply ReplyTo(string command, int status);

    /// <summary>
    /// A script as a function that returns its status, so that it shares one call stack with the SCL that it runs.
    /// </summary>
    /// <param name="stopsRun">Whether a failed command is a run-time error; otherwise it ends the script.</param>
    Function Script(SourceFile file, bool stopsRun);

    /// <summary>Carries out one command, and returns its status.</summary>
    Value Execute(Fiber fiber, string command);

    /// <summary>Records how a command has ended, and returns its status.</summary>
    Value Finish(string message, int status);
}
