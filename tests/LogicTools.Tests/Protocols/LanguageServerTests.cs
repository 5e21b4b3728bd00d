using System.Diagnostics;
using Newtonsoft.Json.Linq;
using static LogicTools.Tests.Support.LspClient;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Protocols;

public class LanguageServerTests
{
    private const string Twice =
        "//- USERDEF/a.scl\n-- Doubles it.\nroutine twice( n : Real ) : Real\nBegin\nreturn 2 * n\nEnd\n";

    [Fact]
    public async Task Every_feature_answers_over_the_wire()
    {
        using var folder = new TempFolder(Procedure("write( '\U0001F527' , twice( total ) )", "total : Real") + Twice);
        using var client = await Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var textDocument = new { uri };

        // The client can register these dynamically, and they must still be in the reply.
        Assert.All(
            ["completionProvider", "hoverProvider", "textDocumentSync"],
            name => Assert.NotNull(client.Capabilities[name])
        );
        Assert.Null(client.Capabilities["diagnosticProvider"]);

        var range = (await client.SeeCodes(uri, "missing-extern"))[0]!["range"]!;
        Assert.Equal(14, (int)range["start"]!["character"]!);

        var hover = await client.Request("textDocument/hover", At(uri, 4, 14));
        Assert.Equal(
            "```scl\nroutine twice( n : Real ) : Real\n```\n\nDoubles it\\.\n\nFrom a\\.scl",
            (string?)hover["contents"]!["value"]
        );

        var definition = await client.Request("textDocument/definition", At(uri, 4, 14));
        Assert.Equal(folder["USERDEF/a.scl"], new Uri((string)definition.SelectToken("$..uri")!).LocalPath);

        var help = await client.Request("textDocument/signatureHelp", At(uri, 4, 21));
        Assert.Equal([15, 23], help.SelectToken("signatures[0].parameters[0].label")!.Values<int>());

        var completions = await client.Request("textDocument/completion", At(uri, 4, 16));
        var twice = completions.SelectToken("$..[?(@.label == 'twice')]")!;
        Assert.Equal("twice", (string?)twice["textEdit"]!["newText"]);
        Assert.StartsWith("Extern", (string?)twice["additionalTextEdits"]![0]!["newText"]);

        var outline = await client.Request("textDocument/documentSymbol", new { textDocument });
        Assert.Equal("total", (string?)outline.SelectToken("[0].children[0].name"));

        var lenses = await client.Request("textDocument/codeLens", new { textDocument });
        Assert.Equal(["Run", "Debug"], lenses.Select(lens => (string?)lens["command"]!["title"]));

        var actions = await client.Request(
            "textDocument/codeAction",
            new
            {
                textDocument,
                range,
                context = new { diagnostics = new JArray() },
            }
        );
        Assert.Contains(
            "Add an Extern entry for 'twice' (the form is a guess)",
            actions.Select(action => (string?)action["title"])
        );

        var externs = await client.Request(
            "workspace/executeCommand",
            new { command = "logictools.externs", arguments = new[] { uri } }
        );
        Assert.Equal("Extern\n   procedure main()\n", (string?)externs);
    }

    [Fact]
    public async Task Findings_follow_typing_and_an_edit_cancels_no_request()
    {
        using var folder = new TempFolder(Procedure("total = 1", "total : Real"));
        using var client = await Start(folder);
        var uri = await client.Open(folder, "main.scl");
        await client.SeeCodes(uri);

        var place = new { line = 4, character = 5 };
        var completion = client.Request("textDocument/completion", At(uri, 4, 2));
        await client.Change(uri, new { range = new { start = place, end = place }, text = "s" });
        Assert.NotEmpty((await completion).SelectTokens("$..label"));
        await client.SeeCodes(uri, "undeclared-variable");

        await client.Change(uri, new { text = Procedure($"write( {"(".Repeat(10_000)} )") });
        await client.SeeCodes(uri, "limit-exceeded");

        await client.Close(uri);
        await client.SeeCodes(uri);
    }

    [Fact]
    public async Task A_file_follows_those_that_it_depends_on()
    {
        using var folder = new TempFolder(
            "#include <a.inc>\n" + Procedure("write( LIMIT )") + "//- a.inc\nConst\nLIMIT 1\n"
        );
        using var client = await Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var include = await client.Open(folder, "a.inc");
        await client.SeeCodes(uri);

        await client.Change(include, new { text = "" });
        await client.SeeCodes(uri, "unknown-name");
        await client.Close(include);
        await client.SeeCodes(uri);

        File.Move(folder["a.inc"], folder["b.inc"]);
        await client.ChangedOnDisk(folder["a.inc"]);
        await client.SeeCodes(uri, "include-not-found");
    }

    [Fact]
    public async Task Settings_take_effect_without_a_restart()
    {
        using var folder = new TempFolder(Procedure("", "spare : Real"));
        using var client = await Start(folder);
        var uri = await client.Open(folder, "main.scl");
        await client.SeeCodes(uri, "unused-variable");

        folder.Write("logictools.json", """{ "rules": { "unused-variable": "off", "memory-leek": "off" } }""");
        await client.ChangedOnDisk(folder["logictools.json"]);
        await client.SeeCodes(uri);
        await client.SeeCodes(UriOf(folder["logictools.json"]), "invalid-settings");

        File.Delete(folder["logictools.json"]);
        await client.ChangedOnDisk(folder["logictools.json"]);
        await client.SeeCodes(uri, "unused-variable");
        await client.SeeCodes(UriOf(folder["logictools.json"]));
    }

    [Fact]
    public async Task One_file_works_with_no_folder_and_no_capabilities()
    {
        using var folder = new TempFolder(Procedure(""));
        using var client = await Start(null, "{}");
        var onDisk = await client.Open(folder, "main.scl");
        foreach (
            var uri in new[]
            {
                "untitled:Untitled-1",
                onDisk.Replace("file://", "git:") + "?HEAD",
                "file:///c%3A/Tmp/a.scl",
            }
        )
        {
            await client.Open(uri, Procedure("count = len( 'a' )"));
            await client.SeeCodes(uri, "undeclared-variable");
            Assert.Contains("routine len", (await client.Request("textDocument/hover", At(uri, 2, 9))).ToString());
            var completions = await client.Request("textDocument/completion", At(uri, 2, 0));
            Assert.Equal(
                "read_line",
                (string?)completions.SelectToken("$..[?(@.label == 'read_line')].textEdit.newText")
            );
            var outline = await client.Request("textDocument/documentSymbol", new { textDocument = new { uri } });
            Assert.NotNull(outline.SelectToken("[0].location"));
        }

        await client.SeeCodes(onDisk);
    }

    [Fact]
    public async Task The_server_ends_on_exit()
    {
        using var client = await Start(null);
        await client.Request("shutdown", null);
        await client.Notify("exit", null);
        Assert.Equal(0, await client.Server.ExitCode());
    }

    [Fact]
    public async Task The_server_ends_when_its_input_closes()
    {
        using var client = await Start(null);
        client.Server.Input.Close();
        Assert.Equal(1, await client.Server.ExitCode());
    }

    [Fact]
    public async Task The_server_ends_when_its_editor_dies()
    {
        using var editor = Process.Start(
            new ProcessStartInfo("node", ["-e", "process.stdin.resume()"]) { RedirectStandardInput = true }
        )!;
        using var client = await Start(null, processId: editor.Id);
        await client.Open("untitled:1", "");
        await client.SeeCodes("untitled:1");
        editor.StandardInput.Close();
        Assert.Equal(1, await client.Server.ExitCode());
    }
}
