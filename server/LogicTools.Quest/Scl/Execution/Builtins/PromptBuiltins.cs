using LogicTools.Quest.Model;
using LogicTools.Runtime.Bytecode;
using LogicTools.Runtime.Hosting;

namespace LogicTools.Quest.Scl.Execution.Builtins;

/// <summary>Pop-ups. A cancel, or a list with nothing in it, returns false and leaves the variable as it was.</summary>
internal static class PromptBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add(
            "item_pop_up",
            use =>
                (_, a) =>
                {
                    // The same text twice could not be told apart in an answer, so later ones are numbered.
                    var items = a[1]
                        .Slots.Select((slot, index) => (slot.Text, Index: index))
                        .Where(item => item.Text.Length > 0)
                        .GroupBy(item => item.Text)
                        .SelectMany(same =>
                            same.Select(
                                (item, repeat) =>
                                    (Text: repeat == 0 ? item.Text : $"{item.Text} ({repeat + 1})", item.Index)
                            )
                        )
                        .OrderBy(item => item.Index)
                        .ToList();
                    var answer = Pick(use, new(a[0].Text, [.. items.Select(item => item.Text)]));
                    return Store(a[2], answer is null ? null : Value.Of(items.Find(item => item.Text == answer).Index));
                }
        );

        table.Add(
            "file_pop_up",
            use =>
                (_, a) =>
                {
                    var folders = use.Types[0].IsAggregate ? a[0].Slots : [a[0]];
                    var files = folders
                        .Where(folder => folder.Text.Length > 0)
                        .SelectMany(folder => use.Session.Host.ListFiles(folder.Text))
                        .Distinct();
                    return Store(
                        a[1],
                        Pick(use, new("Select a file", [.. files]) { PicksFile = true }) is { } path
                            ? Value.Of(path)
                            : null
                    );
                }
        );

        table.Add(
            "read_kbd",
            use =>
                (_, a) =>
                    Store(
                        a[1],
                        use.Session.Host.Ask(new(a[0].Text, [])) is { } answer
                            ? TextValues.Parse(answer, use.Types[1])
                            : null
                    )
        );

        table.Add(
            "inquire_config_path",
            use =>
                (_, a) =>
                {
                    // 'LOGIC$LIB' means the folders named LOGICS.
                    var name = a[0].Text.EndsWith("$LIB", StringComparison.OrdinalIgnoreCase)
                        ? a[0].Text[..^"$LIB".Length]
                        : a[0].Text;
                    var folders = use
                        .Session.Project.LibraryFolders(name, name + "S")
                        .Take(a[1].Slots.Length)
                        .Select(Value.Of)
                        .ToArray();
                    folders.CopyTo(a[1].Slots, 0);
                    return Store(a[2], Value.Of(folders.Length));
                }
        );
    }

    private static string? Pick(BuiltinUse use, Prompt prompt) =>
        prompt.Choices.Count == 0 ? null : use.Session.Host.Ask(prompt);

    private static Value Store(Value address, Value? answer)
    {
        address.Target = answer ?? address.Target;
        return Value.Of(answer is not null);
    }
}
