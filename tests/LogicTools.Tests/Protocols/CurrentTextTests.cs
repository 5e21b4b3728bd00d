using static LogicTools.Tests.Support.LspClient;

namespace LogicTools.Tests.Protocols;

/// <summary>The server's text is the editor's, or else the disk's as it is now.</summary>
public class CurrentTextTests
{
    private const string Tools = "routine twice( n : Integer ) : Integer\nBegin\n   return 2 * n\nEnd\n";

    [Theory]
    [InlineData("2026-01-02T03:04:05Z")]
    [InlineData("2026-01-02T03:04:05.1234567+02:00")]
    [InlineData("/Date(1234567890)/")]
    [InlineData(">")]
    public async Task Text_that_looks_like_a_date_arrives_as_it_is(string text)
    {
        using var client = await Start(null);
        await client.Open("untitled:a", "procedure main()\nBegin\nwrite( '' , missing )\nEnd\n");
        var place = new { line = 2, character = 8 };
        await client.Change("untitled:a", new { range = new { start = place, end = place }, text });
        var ranges = await client.Request(
            "textDocument/selectionRange",
            new
            {
                textDocument = new { uri = "untitled:a" },
                positions = new[] { new { line = 2, character = 14 + text.Length } },
            }
        );
        Assert.Equal(12 + text.Length, (int)ranges[0]!["range"]!["start"]!["character"]!);
    }

    [Fact]
    public async Task A_rename_sees_a_change_to_a_library_that_kept_its_length_and_time()
    {
        using var folder = new TempFolder(
            "Extern\n   routine twice( n : Integer ) : Integer\nprocedure main()\nBegin\nwrite( twice( 4 ) )\nEnd\n"
                + "//- project/logictools.json\n{ \"libraries\": [\"../Site\"] }",
            "project/main.scl"
        );
        const string Library = "Site/USERDEF/LOGICS/tools.scl";
        folder.Write(Library, $"{Tools}\n\n");
        using var client = await Start(null);
        var uri = await client.Open(folder, "project/main.scl");
        Assert.Contains("tools.scl", (await client.Request("textDocument/definition", At(uri, 4, 8))).ToString());

        var time = File.GetLastWriteTimeUtc(folder[Library]);
        folder.Write(Library, $"\n\n{Tools}");
        File.SetLastWriteTimeUtc(folder[Library], time);
        var position = new { line = 4, character = 8 };
        var edit = await client.Request(
            "textDocument/rename",
            new
            {
                textDocument = new { uri },
                position,
                newName = "doubled",
            }
        );
        var inLibrary = edit["changes"]!.Single(file => file.Path.Contains("tools.scl")).First!;
        Assert.Equal(2, (int)inLibrary.Single()["range"]!["start"]!["line"]!);
    }

    [Fact]
    public async Task A_quick_fix_edits_the_settings_as_they_are_now()
    {
        using var folder = new TempFolder(
            "procedure main()\nBegin\nzap()\nEnd\n//- logictools.json\n{ \"outsideNames\": [] }"
        );
        using var client = await Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var place = new { line = 2, character = 0 };
        var request = new
        {
            textDocument = new { uri },
            range = new { start = place, end = place },
            context = new { },
        };
        async Task<int> EditedLine()
        {
            var actions = await client.Request("textDocument/codeAction", request);
            var action = actions.Single(each => ((string)each["title"]!).Contains("outside name"));
            return (int)action.SelectToken("edit..start.line")!;
        }

        Assert.Equal(0, await EditedLine());
        folder.Write("logictools.json", "\n\n\n" + folder.Read("logictools.json"));
        Assert.Equal(3, await EditedLine());
    }
}
