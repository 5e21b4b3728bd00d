using LogicTools.Core.Workspaces;
using LogicTools.DebugAdapter.Protocol;
using LogicTools.Runtime.Hosting;

namespace LogicTools.DebugAdapter;

/// <summary>Serves one debug session, until the editor disconnects or closes the input.</summary>
public static class DebugAdapterHost
{
    /// <exception cref="InvalidDataException">The input is not the Debug Adapter Protocol.</exception>
    public static void Run(WorkspaceSnapshot disk, Permissions permissions, Stream input, Stream output)
    {
        var connection = new DapConnection(new BufferedStream(input), output);
        using var session = new DebugSession(connection, disk, permissions);
        while (connection.Read() is { } request)
        {
            if (request.Command == "disconnect")
            {
                session.Stop();
                connection.Respond(request);
                return;
            }

            session.Handle(request);
        }
    }
}
