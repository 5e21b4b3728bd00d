using System.Text;
using System.Text.Json.Nodes;
using LogicTools.Core.Protocols;

namespace LogicTools.Tests.Protocols;

/// <summary>
/// What the server does before and at <c>initialize</c>. Messages go as text, since no client library sends these.
/// </summary>
public sealed class LanguageServerLifeCycleTests : IDisposable
{
    private readonly ProgramProcess server = new("lsp");

    public void Dispose() => server.Dispose();

    private void Send(string method, string parameters = "{}", string? id = null)
    {
        var head = id is null ? "" : $"\"id\":{id},";
        var message = $$"""{"jsonrpc":"2.0",{{head}}"method":"{{method}}","params":{{parameters}}}""";
        server.Input.Write(MessageFrames.Frame(Encoding.UTF8.GetBytes(message)));
        server.Input.Flush();
    }

    private async Task<JsonNode> Reply()
    {
        while (true)
        {
            var body = await Task.Run(() => MessageFrames.Read(server.Output, int.MaxValue))
                .WaitAsync(ProgramProcess.Patience);
            if (JsonNode.Parse(body) is { } message && message["method"] is null)
            {
                return message;
            }
        }
    }

    [Theory]
    [InlineData("""{"capabilities":{}}""")]
    [InlineData("""{"capabilities":null}""")]
    [InlineData("""{"capabilities":{"textDocument":null,"window":{}}}""")]
    public async Task A_client_that_says_nothing_of_itself_is_offered_every_feature(string parameters)
    {
        Send("initialize", parameters, "1");
        var offered = (await Reply())["result"]!["capabilities"]!;
        var features = "completion hover definition documentSymbol signatureHelp codeAction executeCommand".Split(' ');
        Assert.All(features, feature => Assert.NotNull(offered[$"{feature}Provider"]));
        Assert.True((bool)offered["textDocumentSync"]!["openClose"]!);
    }

    [Fact]
    public async Task A_client_that_shows_only_plain_text_gets_no_markdown()
    {
        const string Capabilities = """{"textDocument":{"hover":{"contentFormat":["plaintext"]}}}""";
        using var client = await LspClient.Start(null, Capabilities);
        await client.Open("untitled:a", "-- Half (of it).\nprocedure half()\nBegin\nEnd\n");
        var contents = (await client.Request("textDocument/hover", LspClient.At("untitled:a", 1, 11)))["contents"]!;
        Assert.Equal("plaintext", (string?)contents["kind"]);
        Assert.Equal("procedure half()\n\nHalf (of it).", (string?)contents["value"]);
    }

    [Fact]
    public async Task A_request_is_refused_before_initialize_and_answered_right_after_it()
    {
        Send("textDocument/didClose");
        Send("shutdown", id: "\"early\"");
        Send("initialize", """{"capabilities":{}}""", "1");
        Send("workspace/symbol", """{"query":""}""", "2");
        var early = await Reply();
        Assert.Equal(("early", -32002), ((string?)early["id"], (int)early["error"]!["code"]!));
        JsonNode[] later = [await Reply(), await Reply()];
        Assert.All(later, reply => Assert.NotNull(reply["result"]));
    }

    [Fact]
    public async Task A_wrong_initialize_is_answered_and_may_be_sent_again()
    {
        Send("initialize", """{"processId":"none","capabilities":{}}""", "1");
        Assert.DoesNotContain("   at ", (await Reply())["error"]!.ToString());
        Send("initialize", """{"capabilities":{}}""", "2");
        Assert.NotNull((await Reply())["result"]);
    }

    [Fact]
    public async Task Exit_before_initialize_ends_the_server()
    {
        Send("exit");
        Assert.Equal(1, await server.ExitCode());
    }
}
