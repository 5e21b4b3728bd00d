using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer.Handlers;

internal sealed class SignatureHelpHandler(EditorWorkspace workspace) : SignatureHelpHandlerBase
{
    private bool hasLabelOffsets;
    private IEnumerable<MarkupKind>? formats;

    public override Task<SignatureHelp?> Handle(SignatureHelpParams request, CancellationToken cancellationToken)
    {
        if (
            workspace.Target(request.TextDocument.Uri) is not var (_, file, document)
            || document.HelpWithCall(file.OffsetOf(request.Position)) is not { } help
        )
        {
            return Task.FromResult<SignatureHelp?>(null);
        }

        var label = help.Callee.Signature;
        var signature = new SignatureInformation
        {
            Label = label,
            Documentation = new(ProtocolConversions.Markup(help.Callee.Documentation, formats)),
            Parameters = new(
                help.Parameters.Select(span => new ParameterInformation
                {
                    Label = hasLabelOffsets ? new((span.Start, span.End)) : new(label[span.Start..span.End]),
                })
            ),
        };
        return Task.FromResult<SignatureHelp?>(
            new()
            {
                Signatures = new(signature),
                ActiveSignature = 0,
                ActiveParameter = help.Active,
            }
        );
    }

    protected override SignatureHelpRegistrationOptions CreateRegistrationOptions(
        SignatureHelpCapability? capability,
        ClientCapabilities clientCapabilities
    )
    {
        hasLabelOffsets = capability?.SignatureInformation?.ParameterInformation?.LabelOffsetSupport == true;
        formats = capability?.SignatureInformation?.DocumentationFormat;
        return new() { TriggerCharacters = new("(", ",") };
    }
}
