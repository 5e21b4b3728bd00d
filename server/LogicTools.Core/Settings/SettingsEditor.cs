using System.Text.Json;
using LogicTools.Core.Text;

namespace LogicTools.Core.Settings;

/// <summary>Edits <c>logictools.json</c> in place, so that its comments and layout stay.</summary>
public static class SettingsEditor
{
    /// <summary>Null when the file is too broken to edit.</summary>
    public static TextEdit? AddOutsideNames(SourceFile settings, params IEnumerable<string> names)
    {
        var quoted = string.Join(", ", names.Select(name => $"\"{JsonEncodedText.Encode(name)}\""));
        var property = $"{settings.NewLine}  \"{SettingsReader.OutsideNamesKey}\": [{quoted}]";
        var root = JsonNodeAt.Parse(settings.Text, out var mistake);
        if (root is null && mistake is null)
        {
            return TextEdit.Insert(settings.Text.Length, $"{{{property}{settings.NewLine}}}{settings.NewLine}");
        }

        if (root is not { Kind: JsonTokenType.StartObject })
        {
            return null;
        }

        return root.Children.FirstOrDefault(child => child.Key!.Text == SettingsReader.OutsideNamesKey) switch
        {
            { Kind: JsonTokenType.StartArray, Children: [.., var last] } => TextEdit.Insert(
                last.Span.End,
                $", {quoted}"
            ),
            { Kind: JsonTokenType.StartArray } empty => TextEdit.Insert(empty.Span.Start + 1, quoted),
            null => TextEdit.Insert(root.Span.Start + 1, property + (root.Children.Count > 0 ? "," : settings.NewLine)),
            _ => null,
        };
    }
}
