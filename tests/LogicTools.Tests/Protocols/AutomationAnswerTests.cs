using StreamJsonRpc;

namespace LogicTools.Tests.Protocols;

public class AutomationAnswerTests
{
    [Theory]
    [InlineData("the argument recordNum of GetStatValue must be a whole number of 32 bits", "GetStatValue", 1, "a", 1)]
    [InlineData("the argument fileName of LoadModel must be a string", "LoadModel", 5)]
    [InlineData("GetStatValue lacks an argument that it needs, or has one too many", "GetStatValue", 1)]
    public async Task A_wrong_argument_is_named_in_plain_words(string message, string method, params object[] arguments)
    {
        using var client = new AutomationClient();
        var error = await Assert.ThrowsAsync<RemoteMethodNotFoundException>(() => client.Send(method, arguments));
        Assert.Equal((message, -32602, null), (error.Message, (int)error.ErrorCode, error.ErrorData));
    }

    [Fact]
    public async Task A_mean_over_nothing_has_no_value()
    {
        const int Entities = 9;
        const int TimeInSystem = 3;
        using var folder = new TempFolder(Sketch.Model("model {; run_length: 5;}"), "m.promodel");
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        await client.RunOn("Simulate");
        await client.Call("OpenFile");
        await client.Call("SelectData", 1, 1, 1, Entities, TimeInSystem, 1);
        var live = await client.Send("GetStatValue", Entities, 1, TimeInSystem);
        foreach (var answer in new[] { live, await client.Send("GetValue") })
        {
            Assert.Equal(
                (0, null, "there are no observations"),
                ((int)answer["code"]!, answer["value"], (string?)answer["message"])
            );
        }
    }
}
