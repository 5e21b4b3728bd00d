using LogicTools.Core.Editing;
using LogicTools.Core.Languages;
using LogicTools.Core.Text;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TextEdit = LogicTools.Core.Text.TextEdit;

namespace LogicTools.LanguageServer.Features;

/// <summary>Rename and formatting.</summary>
internal static class Rewriting
{
    public static void AddTo(FeatureSet features, Action<string> warn)
    {
        features.Declare(server =>
        {
            server.RenameProvider =
                features.Workspace.Client?.TextDocument?.Rename.Value?.PrepareSupport == true
                    ? new(new RenameRegistrationOptions.StaticOptions { PrepareProvider = true })
                    : new(true);
            server.DocumentFormattingProvider = new(true);
            server.DocumentRangeFormattingProvider = new(true);
            server.DocumentOnTypeFormattingProvider = new()
            {
                FirstTriggerCharacter = "\n",
                MoreTriggerCharacter = new("}"),
            };
        });
        features.OnDocument<PrepareRenameParams>(
            "textDocument/prepareRename",
            (request, target) =>
                Renamer.Target(target.Document, target.File.OffsetOf(request.Position)).Location.ToRange()
        );

        // A rename may reach any file, also in a library where the editor watches nothing.
        features.OnDocument<RenameParams>(
            "textDocument/rename",
            (request, target) => Rename(request, target, features.Workspace.Cancellation),
            find: uri =>
            {
                features.Workspace.RereadDisk(byStamps: false);
                return features.Workspace.Target(uri);
            }
        );

        void OnFormat(string method, Func<DocumentParams, RequestTarget, object?> answer) =>
            features.OnDocument(method, answer, features.Workspace.TargetForEditing);

        object? Whole(RequestTarget target, TextSpan lines)
        {
            if (Formatter.Obstacle(target.Document) is not { } obstacle)
            {
                return Format(target, edit => edit.Span.Start >= lines.Start && edit.Span.End <= lines.End);
            }

            warn(
                $"{target.File.Name} is not formatted, because of line {obstacle.Location.LineNumber}: "
                    + $"{obstacle.Message}"
            );
            return null;
        }

        OnFormat("textDocument/formatting", (_, target) => Whole(target, new(0, target.File.Text.Length)));
        OnFormat(
            "textDocument/rangeFormatting",
            (request, target) =>
                Whole(
                    target,
                    Lines(
                        target.File,
                        request.Range.Start.Line,
                        request.Range.End.Line
                            - (
                                request.Range.End.Character == 0 && request.Range.End.Line > request.Range.Start.Line
                                    ? 1
                                    : 0
                            )
                    )
                )
        );

        // Formats the line that was just finished. Syntax errors do not stop this, since a block is unclosed while it
        // is being typed.
        OnFormat(
            "textDocument/onTypeFormatting",
            (request, target) =>
                request.Position.Line - (request.Ch == "\n" ? 1 : 0) is var number
                && Lines(target.File, number, number) is var line
                    ? Format(target, edit => edit.Span.Start >= line.Start && edit.Span.End < line.End)
                    : null
        );
    }

    private static WorkspaceEdit Rename(RenameParams request, RequestTarget target, CancellationToken cancellation) =>
        target.State.Edit(
            Renamer
                .Rename(
                    target.State.Snapshot,
                    target.File,
                    target.File.OffsetOf(request.Position),
                    request.NewName ?? "",
                    cancellation
                )
                .Select(each => (each.Key, each.Value.AsEnumerable()))
        );

    private static TextSpan Lines(SourceFile file, int first, int last) =>
        new(file.OffsetOf(new LinePosition(first, 0)), file.OffsetOf(new LinePosition(last, int.MaxValue)));

    private static List<OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit> Format(
        RequestTarget target,
        Func<TextEdit, bool> isWanted
    ) =>
        [
            .. Formatter
                .Format(target.Document, target.File, target.State.Snapshot.ProjectOf(target.File).Settings.Format)
                .Where(isWanted)
                .Select(edit => edit.ToProtocol(target.File)),
        ];
}
