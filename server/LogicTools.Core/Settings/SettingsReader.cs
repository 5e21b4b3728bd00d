using System.Text.Json;
using LogicTools.Core.Diagnostics;
using LogicTools.Core.Files;
using LogicTools.Core.Text;

namespace LogicTools.Core.Settings;

/// <summary>Reads <c>logictools.json</c>, keeping what is right and reporting the rest with its place.</summary>
internal sealed class SettingsReader(
    SourceFile file,
    IReadOnlyCollection<string> ruleCodes,
    Func<string, FolderListing> list
)
{
    public const string OutsideNamesKey = "outsideNames";

    private static readonly Dictionary<string, Severity?> Levels = new()
    {
        ["off"] = null,
        ["info"] = Severity.Info,
        ["warning"] = Severity.Warning,
        ["error"] = Severity.Error,
    };

    private static readonly Dictionary<string, ExternStyle> ExternStyles = new()
    {
        ["header"] = ExternStyle.Header,
        ["name-first"] = ExternStyle.NameFirst,
        ["result-first"] = ExternStyle.ResultFirst,
    };

    private static readonly string[] Keys =
    [
        "libraries",
        "includePaths",
        "exclude",
        "rules",
        OutsideNamesKey,
        "externStyle",
        "drives",
        "model",
        "declarations",
        "format",
        "encoding",
    ];

    private readonly List<Diagnostic> problems = [];

    public ProjectSettings Read()
    {
        var root = JsonNodeAt.Parse(file.Text, out var mistake);
        if (mistake is var (offset, cause))
        {
            Report(TextSpan.At(offset), $"this is not valid JSON: {cause}");
        }

        var settings = root is null
            ? ProjectSettings.Default
            : Properties(root).Aggregate(ProjectSettings.Default, ReadProperty);
        return settings with { Problems = problems };
    }

    private ProjectSettings ReadProperty(ProjectSettings settings, JsonNodeAt value)
    {
        var key = value.Key!;
        switch (key.Text)
        {
            case "$schema":
                return settings;
            case "libraries":
                return settings with { Libraries = Folders(value) };
            case "includePaths":
                return settings with { IncludePaths = Folders(value) };
            case "declarations":
                return settings with { Declarations = Folders(value) };
            case "format":
                return settings with { Format = Properties(value).Aggregate(settings.Format, ReadFormat) };
            case "encoding":
                return settings with { Encoding = ReadEncoding(value) };
            case "exclude":
                return settings with { Exclude = Folders(value) };
            case "rules":
                return settings with { RuleLevels = RuleLevels(value) };
            case OutsideNamesKey:
                return settings with
                {
                    OutsideNames = Strings(value).Select(name => name.Text).ToHashSet(StringComparer.OrdinalIgnoreCase),
                };
            case "externStyle":
                return TryChoose(value, ExternStyles, out var style) ? settings with { ExternStyle = style } : settings;
            case "model":
                return Is(value, JsonTokenType.String, "a file in quotes")
                    ? settings with
                    {
                        Model = Resolve(value),
                    }
                    : settings;
            case "drives":
                return settings with { Drives = [.. Properties(value).Select(Drive).OfType<DriveMapping>()] };
            default:
                var hint =
                    Keys.FirstOrDefault(known => known.Equals(key.Text, StringComparison.OrdinalIgnoreCase))
                    ?? Spelling.Closest(key.Text, Keys);
                var advice =
                    key.Text.StartsWith("allow", StringComparison.OrdinalIgnoreCase)
                        ? "; a file in the workspace cannot grant permissions, so use the command line or your "
                            + "editor's user settings"
                    : hint is null ? $"; use {Wording.OneOf(Keys)}"
                    : Spelling.Hint(hint);
                Report(key.Span, $"there is no setting {Wording.Quote(key.Text)}{advice}");
                return settings;
        }
    }

    private Dictionary<string, Severity?> RuleLevels(JsonNodeAt rules)
    {
        Dictionary<string, Severity?> levels = [];
        foreach (var value in Properties(rules))
        {
            var code = value.Key!.Text.ToLowerInvariant();
            if (!ruleCodes.Contains(code))
            {
                Report(
                    value.Key.Span,
                    "there is no rule "
                        + $"{Wording.Quote(value.Key.Text)}{Spelling.Hint(Spelling.Closest(code, ruleCodes))}"
                );
            }
            else if (TryChoose(value, Levels, out var level))
            {
                levels[code] = level;
            }
        }

        return levels;
    }

    private FileEncoding? ReadEncoding(JsonNodeAt value)
    {
        var encoding = FileEncoding.Named(value.Text);
        if (encoding is null)
        {
            Report(value.Span, $"expected {Wording.OneOf(FileEncoding.Names.Select(name => $"\"{name}\""))}");
        }

        return encoding;
    }

    private FormatSettings ReadFormat(FormatSettings format, JsonNodeAt value)
    {
        if (value.Key!.Text == "keywordCase")
        {
            return TryChoose(
                value,
                Enum.GetValues<KeywordCase>().ToDictionary(choice => Wording.Spaced(choice)),
                out var chosen
            )
                ? format with
                {
                    KeywordCase = chosen,
                }
                : format;
        }

        var indent =
            value.Key.Text != "indent" ? null
            : value.Text == "tab" ? "\t"
            : value.Text is [>= '1' and <= '8' and var digit] ? new string(' ', digit - '0')
            : null;
        if (indent is null)
        {
            Report(
                value.Key.Text == "indent" ? value.Span : value.Key.Span,
                value.Key.Text == "indent" ? "expected 1 to 8, or \"tab\"" : "expected \"indent\" or \"keywordCase\""
            );
        }

        return format with
        {
            Indent = indent ?? format.Indent,
        };
    }

    private DriveMapping? Drive(JsonNodeAt value)
    {
        if (!Paths.IsWindowsRooted(value.Key!.Text))
        {
            Report(
                value.Key.Span,
                $@"{Wording.Quote(value.Key.Text)} is not a Windows folder such as ""C:"" or ""C:\\Tmp"""
            );
            return null;
        }

        return Is(value, JsonTokenType.String, "a folder in quotes") && Resolve(value) is { } folder
            ? new(value.Key.Text, folder)
            : null;
    }

    // One file serves Windows desktops and Linux CI, so a folder that only some machines have is no mistake.
    private List<string> Folders(JsonNodeAt value) => [.. Strings(value).Select(Resolve).OfType<string>()];

    private string? Resolve(JsonNodeAt path) => Paths.Resolve(file.Folder!, path.Text, list);

    private List<JsonNodeAt> Strings(JsonNodeAt value) =>
        Is(value, JsonTokenType.StartArray, "a list in [ ]")
            ? [.. value.Children.Where(item => Is(item, JsonTokenType.String, "text in quotes"))]
            : [];

    private List<JsonNodeAt> Properties(JsonNodeAt value)
    {
        HashSet<string> seen = [];
        List<JsonNodeAt> properties = Is(value, JsonTokenType.StartObject, "an object in { }")
            ? [.. value.Children]
            : [];
        foreach (var repeated in properties.Select(property => property.Key!).Where(key => !seen.Add(key.Text)))
        {
            Report(repeated.Span, $"{Wording.Quote(repeated.Text)} is set twice");
        }

        return properties;
    }

    private bool TryChoose<T>(JsonNodeAt value, Dictionary<string, T> choices, out T? choice)
    {
        if (choices.TryGetValue(value.Text, out choice))
        {
            return true;
        }

        Report(value.Span, $"expected {Wording.OneOf(choices.Keys.Select(name => $"\"{name}\""))}");
        return false;
    }

    private bool Is(JsonNodeAt value, JsonTokenType kind, string description)
    {
        if (value.Kind != kind)
        {
            Report(value.Span, $"expected {description}");
        }

        return value.Kind == kind;
    }

    private void Report(TextSpan span, string message) =>
        problems.Add(CommonRules.InvalidSettings.At(file.At(span), message));
}
