using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogicTools.Tests.Protocols;

public class EditorFeatureTests
{
    private const string Source =
        "#include <x.inc>\nprocedure twice( a : Real ; b : Real )\nBegin\nwrite( a + b , 1 );\nEnd\n"
        + "procedure main()\nBegin\ntwice( 1 , 2 )\nEnd\n";

    [Fact]
    public async Task Each_kind_of_response_crosses_the_wire()
    {
        using var folder = new TempFolder($"{Source.Replace(";\n", "\n")}//- x.inc\n");
        using var client = await LspClient.Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var textDocument = new { uri };
        var position = new { line = 7, character = 1 };
        var range = new { start = new { line = 7, character = 0 }, end = new { line = 8, character = 0 } };
        var options = new { tabSize = 8, insertSpaces = true };
        async Task<string> Ask(string method, object parameters, string path) =>
            string.Join(
                ' ',
                (await client.Request(method.Contains('/') ? method : $"textDocument/{method}", parameters))
                    .SelectTokens(path)
                    .Select(token => token.ToString())
            );

        Assert.All(
            (
                "references documentHighlight workspaceSymbol callHierarchy foldingRange selectionRange "
                + "documentLink inlayHint rename documentFormatting documentRangeFormatting "
                + "documentOnTypeFormatting semanticTokens"
            ).Split(' '),
            feature => Assert.NotNull(client.Capabilities[$"{feature}Provider"])
        );
        Assert.Equal(
            "7",
            await Ask(
                "references",
                new
                {
                    textDocument,
                    position,
                    context = new { includeDeclaration = false },
                },
                "[*].range.start.line"
            )
        );
        Assert.Equal("3 2", await Ask("documentHighlight", new { textDocument, position }, "[*].kind"));
        Assert.Equal("twice", await Ask("workspace/symbol", new { query = "twc" }, "[*].name"));
        Assert.Equal("3 7", await Ask("foldingRange", new { textDocument }, "[*].endLine"));
        Assert.Equal(
            "5 14",
            await Ask("selectionRange", new { textDocument, positions = new[] { position } }, "[0].range.end.character")
                + " "
                + await Ask(
                    "selectionRange",
                    new { textDocument, positions = new[] { position } },
                    "[0].parent.range.end.character"
                )
        );
        Assert.EndsWith("x.inc", await Ask("documentLink", new { textDocument }, "[*].target"));
        Assert.Equal("a: b:", await Ask("inlayHint", new { textDocument, range }, "[*].label"));
        Assert.Equal("5", await Ask("prepareRename", new { textDocument, position }, "end.character"));
        Assert.Equal(
            "both both",
            await Ask(
                "rename",
                new
                {
                    textDocument,
                    position,
                    newName = "both",
                },
                "changes.*[*].newText"
            )
        );
        Assert.Equal("3 7", await Ask("formatting", new { textDocument, options }, "[*].range.start.line"));
        Assert.Equal(
            "7",
            await Ask(
                "rangeFormatting",
                new
                {
                    textDocument,
                    range,
                    options,
                },
                "[*].range.start.line"
            )
        );
        Assert.Equal(
            "3",
            await Ask(
                "onTypeFormatting",
                new
                {
                    textDocument,
                    position = new { line = 4, character = 0 },
                    ch = "\n",
                    options,
                },
                "[*].range.start.line"
            )
        );
        Assert.StartsWith(
            "1 10 5 3 4 ",
            await Ask("textDocument/semanticTokens/full", new { textDocument }, "data[*]")
        );
        var item = (await client.Request("textDocument/prepareCallHierarchy", new { textDocument, position }))[0];
        var caller = (await client.Request("callHierarchy/incomingCalls", new JObject { ["item"] = item }))[0]![
            "from"
        ]!;
        Assert.Equal(
            "main twice",
            $"{caller["name"]} "
                + $"{await Ask("callHierarchy/outgoingCalls", new JObject { ["item"] = caller }, "[*].to.name")}"
        );
        var refusal = await Assert.ThrowsAnyAsync<RemoteRpcException>(() =>
            client.Request(
                "textDocument/rename",
                new
                {
                    textDocument,
                    position,
                    newName = "main",
                }
            )
        );
        Assert.Equal("'main' cannot be used: on line 6, 'main' is already declared on line 2", refusal.Message);
    }

    [Fact]
    public async Task Fixes_at_the_cursor_come_first_and_suppressions_last()
    {
        using var folder = new TempFolder(
            "//- main.scl\nprocedure main()\nVar\n total : Integer\nBegin\n totl = vendor_only( total )\nEnd\n"
        );
        using var client = await LspClient.Start(folder);
        var position = new { line = 4, character = 10 };
        var actions = await client.Request(
            "textDocument/codeAction",
            new
            {
                textDocument = new { uri = await client.Open(folder, "main.scl") },
                range = new { start = position, end = position },
                context = new { diagnostics = Array.Empty<object>(), only = (string[])["quickfix"] },
            }
        );
        Assert.Equal(
            [
                "Declare 'vendor_only'",
                "Change to",
                "Declare 'totl'",
                "Suppress 'unknown-name'",
                "Suppress 'undeclared-variable'",
            ],
            actions.Select(action => string.Join(' ', ((string)action["title"]!).Split(' ')[..2]))
        );
    }

    [Fact]
    public async Task A_finding_links_to_its_page_and_fix_all_mends_it()
    {
        using var folder = new TempFolder($"{Source}//- x.inc\n");
        using var client = await LspClient.Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var finding = (await client.SeeCodes(uri, "syntax-error"))[0]!;
        Assert.StartsWith(
            "# syntax-error",
            File.ReadAllText(new Uri((string)finding["codeDescription"]!["href"]!).LocalPath)
        );
        var actions = await client.Request(
            "textDocument/codeAction",
            new
            {
                textDocument = new { uri },
                range = finding["range"],
                context = new { diagnostics = Array.Empty<object>(), only = (string[])["source.fixAll"] },
            }
        );
        Assert.Equal("write( a + b , 1 )\n", (string?)actions.SelectToken("[0].edit.changes.*[0].newText"));
    }

    [Theory]
    [InlineData("documentHighlight")]
    [InlineData("references")]
    [InlineData("prepareCallHierarchy")]
    public async Task Where_there_is_no_name_the_answer_is_null(string method)
    {
        using var folder = new TempFolder("procedure main()\nBegin\nEnd\n");
        using var client = await LspClient.Start(folder);
        var answer = await client.Request(
            $"textDocument/{method}",
            LspClient.At(await client.Open(folder, "main.scl"), 0, 0)
        );
        Assert.Null((string?)answer);
    }
}
