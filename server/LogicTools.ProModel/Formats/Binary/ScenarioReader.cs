using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Reads scenarios, which give other texts to the macros that are scenario parameters.</summary>
internal sealed class ScenarioReader(ModInput input)
{
    private const string OldParameters = "Old Model Parameters";

    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var scenario = input.Root.Add("scenario");
        scenario.Show("name", "Unnamed");
        scenario.Text("name", bytes.Text());
        ReadValues(scenario);
        scenario.Flag("disabled", !bytes.Flag());
    }

    /// <summary>Old versions keep the parameters' current values apart. Later ones make a scenario of them.</summary>
    public void ReadModelParameters()
    {
        var scenario = input.Root.Add("scenario");
        _ = bytes.Text();
        scenario.Show("name", OldParameters);
        scenario.Flag("disabled", true);
        ReadValues(scenario);
        bytes.Skip(1);
        if (scenario.Record.Children.TrueForAll(IsAsItsMacro))
        {
            input.Root.Record.Children.Remove(scenario.Record);
            return;
        }

        input.Model.AddDoubt(
            "the model's parameters differ from their macros, and ProModel probably runs with them; "
                + $"to do so, run the scenario '{OldParameters}'"
        );
    }

    private static string StoredValue(Record set) => string.Join("\r\n", LogicLines.Of(set["value"]?.Text ?? ""));

    private bool IsAsItsMacro(Record set) =>
        input.Macros.Exists(macro => macro.Name == set.Text("macro") && macro.Record.Text("text") == set.Text("value"));

    private void ReadValues(Row scenario) =>
        bytes.Each(() =>
        {
            var macro = input.Find(input.Macros, bytes.WordCode(), "macro");
            var value = bytes.Text();

            // A blank value leaves the macro as it is.
            if (macro is not null && !string.IsNullOrWhiteSpace(value.Value))
            {
                var set = scenario.Add("set");
                set.Show("macro", macro.Name);
                set.Show("value", value.Value);
                set.AddSite("value", new TextSite(value, StoredValue));
            }
        });
}
