using OmniSharp.Extensions.JsonRpc;

namespace LogicTools.LanguageServer;

/// <summary>
/// Has OmniSharp start each message as it is read. It would make a serial one, such as an edit, wait for all the
/// requests before it. Edits still keep their order, since each is complete before the next message is read.
/// </summary>
internal sealed class NoWaiting : IRequestProcessIdentifier
{
    public RequestProcessType Identify(IHandlerDescriptor descriptor) => RequestProcessType.Parallel;
}
