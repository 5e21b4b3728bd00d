using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace LogicTools.LanguageServer.Handlers;

/// <summary>Run and Debug over each place where a run can start. The commands are the editor's to carry out.</summary>
internal sealed class CodeLensHandler(EditorWorkspace workspace) : ICodeLensHandler
{
    private static readonly (string Title, string Name)[] Commands =
    [
        ("Run", "logictools.run"),
        ("Debug", "logictools.debug"),
    ];

    public CodeLensRegistrationOptions GetRegistrationOptions(
        CodeLensCapability capability,
        ClientCapabilities clientCapabilities
    ) => new();

    public Task<CodeLensContainer?> Handle(CodeLensParams request, CancellationToken cancellationToken)
    {
        var lenses = workspace.Target(request.TextDocument.Uri) is var (_, file, document)
            ? from entry in document.EntryPoints()
              from command in Commands
              let target = new JObject
              {
                  ["uri"] = request.TextDocument.Uri.ToString(),
                  ["entry"] = entry.Name,
                  ["isDefault"] = entry.IsDefault,
              }
              select new CodeLens
              {
                  Range = file.At(entry.Span).ToRange(),
                  Command = new()
                  {
                      Title = command.Title,
                      Name = command.Name,
                      Arguments = [target],
                  },
              }
            : [];
        return Task.FromResult<CodeLensContainer?>(new(lenses));
    }
}
