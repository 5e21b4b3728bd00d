using LogicTools.Core.Settings;
using LogicTools.Core.Text;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Core;

public class SettingsTests
{
    [Theory]
    [InlineData("off", "")]
    [InlineData("info", "3 info unused-variable")]
    [InlineData("error", "3 error unused-variable")]
    public void A_rule_takes_the_level_that_is_set(string level, string expected) =>
        Assert.Equal(
            expected,
            string.Concat(
                new Fixture(
                    Procedure("", "spare : Real")
                        + $"//- logictools.json\n// ours\n{{ \"rules\": {{ \"unused-variable\": \"{level}\", }} }}"
                ).Summary
            )
        );

    [Theory]
    [InlineData(
        """{ "rules": { "unused-varable": "off" } }""",
        "1:14: error: there is no rule 'unused-varable'; did you mean 'unused-variable'?"
    )]
    [InlineData(
        """{ "rules": { "memory-leak": "never" } }""",
        "1:29: error: expected \"off\", \"info\", \"warning\" or \"error\""
    )]
    [InlineData("""{ "library": [] }""", "1:3: error: there is no setting 'library'")]
    [InlineData("""{ "libraries": "a" }""", "1:16: error: expected a list in [ ]")]
    [InlineData("""{ "drives": { "C:\Tmp": "a" } }""", "1:19: error: this is not valid JSON: write a backslash twice")]
    public void A_mistake_in_the_settings_stops_the_check_with_its_place(string settings, string message)
    {
        using var folder = new TempFolder(Procedure("") + "//- logictools.json\n" + settings);
        Assert.StartsWith("logictools.json:" + message, folder.Run("check", ".").Failure(2));
    }

    [Theory]
    [InlineData("", "{\n  \"outsideNames\": [\"f\"]\n}\n")]
    [InlineData("{ /* ours */ \"outsideNames\": [\"é\"] }", "{ /* ours */ \"outsideNames\": [\"é\", \"f\"] }")]
    [InlineData("{\n  \"rules\": {}\n}", "{\n  \"outsideNames\": [\"f\"],\n  \"rules\": {}\n}")]
    public void An_outside_name_is_added_in_place(string before, string after) =>
        Assert.Equal(
            after,
            TextEdit.Apply(before, [SettingsEditor.AddOutsideNames(new("logictools.json", before), "f")!.Value])
        );

    [Theory]
    [InlineData("spare : Real -- logictools-disable-line unused-variable", "")]
    [InlineData("-- logictools-disable-next-line\nspare : Real", "")]
    [InlineData("spare : Real\n/* logictools-disable-file unused-variable: kept for the old line */", "")]
    [InlineData("-- logictools-disable-next-line unused-variable", "3 warning unused-suppression")]
    [InlineData(
        "spare : Real -- logictools-disable-line memory-leak",
        "3 warning unused-variable,3 warning unused-suppression"
    )]
    [InlineData(
        "spare : Real -- logictools-disable-line unused-varible",
        "3 warning unused-variable,3 warning unknown-rule"
    )]
    [InlineData("spare : Real -- logictools-disable-lien", "3 warning unused-variable,3 warning unknown-rule")]
    public void A_comment_suppresses_only_what_it_names(string variables, string expected) =>
        Assert.Equal(expected, string.Join(',', new Fixture(Procedure("", variables)).Summary));

    [Fact]
    public async Task The_schema_accepts_every_setting_and_refuses_a_misspelled_rule()
    {
        const string Everything = """
            { "libraries": ["a"], "includePaths": ["b"], "exclude": ["c"], "outsideNames": ["d"],
              "externStyle": "name-first",
              "drives": { "C:": "e" }, "rules": { "memory-leak": "off" } }
            """;
        var schema = await NJsonSchema.JsonSchema.FromJsonAsync(Repository.Read("grammars/logictools.schema.json"));
        Assert.Empty(schema.Validate(Everything));
        Assert.NotEmpty(schema.Validate(Everything.Replace("leak", "leek")));

        var fixture = new Fixture("\n//- logictools.json\n" + Everything);
        Assert.Empty(fixture.Snapshot.ProjectOf(fixture.File).Settings.Problems);
    }
}
