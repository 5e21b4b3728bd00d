using LogicTools.Core.Languages;
using LogicTools.Quest.Catalog;
using static LogicTools.Tests.Generated.Templates;

namespace LogicTools.Tests.Generated;

public static class BclReference
{
    public static string Page() =>
        $"""
            # BCL commands

            {Notice}

            A *documented* command was read in published scripts or clients. An *inferred* one is recalled, or made
            up so that a model can be built here: QUEST may not accept it. [BCL and the QUEST model](bcl.md) tells how
            our engine runs them.

            {Table(
                "Commands",
                BclCatalog.Commands.Where(command => command.Property is null).Select(command =>
                    (command.Signature, command.Evidence, command.Description)
                )
            )}
            {Table("Properties", ElementProperties.All.Select(Row))}
            `SET ELEMENT 'element'` in place of `SET 'class'` sets a property of one element, but for `CONTROLLER`.

            """;

    public static string Grammar() =>
        Json(
            "grammars/bcl.tmLanguage.json",
            grammar =>
                grammar["repository"]!["keywords"]!["match"] = AnyWord(
                    BclCatalog
                        .Commands.SelectMany(command => command.Phrase.Words)
                        .Where(word => char.IsLetter(word[0]))
                )
        );

    private static (string, Evidence, string) Row(ElementProperty property) =>
        (
            BclCatalog.Commands.First(command => command.Property == property).Signature,
            property.Evidence,
            property.Description
                + (
                    property.Kinds.Length == 0
                        ? ""
                        : $" For: {string.Join(", ", property.Kinds.Select(kind => kind.Noun()))}."
                )
        );
}
