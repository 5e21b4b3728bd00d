using System.Text;
using LogicTools.Runtime.Automation;

namespace LogicTools.Tests.Protocols;

public class AutomationTests
{
    private const string Line = """
        model {; run_length: 100 min; replications: 3; termination {; Display GetReplicationNum() $ ": " $ n;};}
        macro Gap = 10
        location P
        resource R {; units: 2;}
        arrival A at P {; frequency: Gap;}
        > A at P / Use R For 4; Inc n
        scenario "Slow" {; set Gap = 50;}
        """;

    private static TempFolder Folder(string sketch = Line) => new(Sketch.Model(sketch), "m.promodel");

    [Fact]
    public async Task Each_result_code_arises()
    {
        using var folder = Folder();
        using var client = new AutomationClient();
        Assert.Equal(99, await client.Code("Populate"));
        await client.Call("LoadModel", folder["m.promodel"]);
        (int Code, string Method, object[] Arguments)[] calls =
        [
            (1, "GetRecordCount", [5]),
            (2, "SelectMainRecordByName", [19, "P"]),
            (2, "Zoom", [0.5]),
            (2, "RedrawLayout", []),
            (2, "GetStatValue", [1, 1, 1]),
            (2, "ExecuteBcl", ["CLEAR MODEL"]),
            (3, "GetStringFieldValue", [1, 2]),
            (3, "SetMacro", ["Gapp", 1]),
            (0, "SelectMainRecordByIndex", [1, 1]),
            (4, "GetStringFieldValue", [1, 77]),
            (5, "GetIntFieldValue", [1, 2]),
            (11, "GetRecordCount", [20]),
            (0, "SelectMainRecordByName", [11, "Say"]),
            (6, "GetStringFieldValue", [11, 5]),
            (7, "GetIntFieldValue", [23, 5]),
            (7, "SetAnimationSpeed", [50]),
            (8, "AppendRecord", [45]),
            (8, "AppendRoutingPoint", [20, 1, 1]),
            (9, "SetIntFieldValue", [18, 2, 6]),
            (12, "GetIntFieldValue", [1, 1]),
            (15, "SetIntFieldValue", [18, 8, 1]),
            (99, "LoadModel", [folder["none.promodel"]]),
        ];
        foreach (var (code, method, arguments) in calls)
        {
            Assert.Equal((method, code), (method, await client.Code(method, arguments)));
        }

        Assert.Equal(
            Enum.GetValues<ResultCode>().Select(code => (int)code),
            calls.Select(call => call.Code).Distinct().Order()
        );
        Assert.Equal("4", await client.Call("GetStatus"));
        Assert.Equal(2, (int)(await client.SendNamed("SetPan", new { x = 1, y = 2 }))["code"]!);
    }

    [Fact]
    public async Task A_run_is_paused_changed_cut_short_and_read()
    {
        using var folder = Folder();
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        await client.Call("PauseAt", 24 * 60);
        Assert.Equal(9, await client.RunOn("Simulate"));
        Assert.Equal(
            ("1440", "3", "3", "0"),
            (
                await client.Call("GetSimTime"),
                await client.Call("GetStatValue", 12, 1, 5),
                await client.Call("GetStatValue", 5, 1, 1, 0),
                await client.Call("GetStatValue", 8, 1, 1, 1)
            )
        );
        Assert.Equal(
            (15, 6, 2),
            (
                await client.Code("SetStatValue", 1, 1, 1, 0, 5),
                await client.Code("GetStatValue", 3, 1, 1),
                await client.Code("Simulate")
            )
        );
        await client.SendNamed(
            "SetStatValue",
            new
            {
                tableId = 12,
                recordNum = 1,
                statId = 5,
                subRec = 0,
                newVal = 70,
            }
        );
        await client.Call("PauseAt", 24 * 60 + 1);
        Assert.Equal(9, await client.RunOn("Resume"));
        Assert.Equal(8, await client.RunOn("EndReplication"));
        Assert.Equal("1: 70\n2: 10\n3: 10\n", client.Printed);
        Assert.Equal(
            [12, 8, 9, 10, 5, 6, 5, 6, 3, 11],
            client.Seen.Where(each => each.Method == "PmEventsHandler").Select(each => (int)each.Arguments["eventId"]!)
        );

        await client.Call("OpenFile");
        Assert.Equal("True", await client.Call("SelectData", 1, 2, 1, 1, 3, 1));
        Assert.Equal(
            "Scenario: Baseline\nReplication: 2\nPeriod: Final report\nTable: locations\nField: entries\n"
                + "Record: P\nValue: 11",
            await client.Call("GetPositionInfo")
        );
        Assert.Equal("False", await client.Call("SelectData", 1, 4, 1, 1, 3, 1));
        Assert.Equal(("invalid", "0"), (await client.Call("TableName"), await client.Call("GetValue")));

        Assert.Equal(8, await client.RunOn("RunScenarios"));
        await client.Call("SaveResults", folder["r.xlsx"]);
        await client.Call("OpenFile", folder["r.xlsx"]);
        await client.Call("SelectData", 1, 3, 1, 9, 1, 1);
        Assert.Equal(
            ("Slow", "3", "2"),
            (await client.Call("ScenarioName"), await client.Call("ReplicationNumber"), await client.Call("GetValue"))
        );
    }

    [Fact]
    public async Task An_endless_run_is_paused_by_the_menu_and_ended()
    {
        using var folder = Folder(Line.Replace("100 min", "9999999 wk"));
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        await client.Call("Simulate");
        await client.Event("StatusChanged", change => (int)change["status"]! == 6);
        await client.Call("MenuCommand", 4816, 0);
        await client.Event("StatusChanged", change => (int)change["status"]! == 9);
        Assert.Equal(await client.Call("GetSimTime"), await client.Call("GetSimTime"));
        Assert.Equal(7, await client.RunOn("EndSimulation"));
        Assert.Matches(@"^1: \d+\n$", client.Printed);
        await client.Call("Simulate");
        await client.Call("Quit");
        Assert.Equal(0, await client.Server.ExitCode());
    }

    [Theory]
    [InlineData(1, 8, "20\n")]
    [InlineData(0, 8, "10\n")]
    [InlineData(3, 7, "")]
    public async Task The_client_answers_a_list_and_may_look_around_first(int action, int status, string printed)
    {
        using var folder = Folder(
            """model {; initialization {; n = 5; Prompt "Size?", n, "Small": 10, "Large": 20; Display n;};}"""
        );
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        await client.Call("Simulate");
        Assert.Equal(["Small", "Large"], (await client.Event("ListSelectPrompt"))["labels"]!.Values<string>());
        Assert.Equal("5", await client.Call("GetStatValue", 12, 1, 5));
        client.Reply.SetResult(new { action, choice = 1 });
        Assert.Equal((status, printed), (await client.RunOn("GetVersion"), client.Printed));
    }

    [Theory]
    [InlineData("n = 1 / x", "RunError")]
    [InlineData("n = missing", "TranslationError")]
    public async Task An_error_is_an_event_with_its_line(string logic, string kind)
    {
        using var folder = Folder($"model {{; initialization {{; {logic};}};}}");
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        Assert.Equal(7, await client.RunOn("Simulate"));
        Assert.Equal(3, (int)client.Seen.Single(each => each.Method == kind).Arguments["line"]!);
    }

    [Fact]
    public async Task Save_keeps_the_encoding_and_does_not_write_over_another_change()
    {
        using var folder = new TempFolder();
        folder.Write("m.promodel", Encoding.Latin1.GetBytes("// Línea\r\nmacro Gap = 1\r\n"));
        using var client = await AutomationClient.Load(folder["m.promodel"]);
        await client.Call("SetMacro", "Gap", 2);
        await client.Call("Save");
        Assert.Equal(
            Encoding.Latin1.GetBytes("// Línea\r\nmacro Gap = 2\r\n"),
            File.ReadAllBytes(folder["m.promodel"])
        );
        folder.Write("m.promodel", "entity Theirs\n");
        Assert.Equal((99, 9), (await client.Code("Save"), await client.Code("SaveAs", folder["m.mod"])));
        await client.Call("MergeModel", folder["m.promodel"], 0, 0, "B_", 8);
        await client.Call("SaveAs", folder["both.promodel"]);
        Assert.EndsWith("macro Gap = 2\r\n\r\nentity B_Theirs\r\n", folder.Read("both.promodel"));
    }

    [Fact]
    public async Task Text_that_would_keep_the_model_from_loading_is_refused()
    {
        using var folder = TempFolder.CopyOf("examples/ProModel");
        using var client = await AutomationClient.Load(folder["forklift.promodel"]);
        Assert.Equal(9, await client.Code("SetStringFieldValue", 23, 3, "2\0"));
        Assert.Equal(9, await client.Code("SetMacro", "Gap", "2\0"));
        Assert.Equal(9, await client.Code("MergeModel", folder["clinic.promodel"], 0, 0, "_\0"));
    }

    [Fact]
    public async Task A_listing_is_edited_run_and_saved_as_a_model()
    {
        using var folder = TempFolder.CopyOf("examples/ProModel");
        using var client = await AutomationClient.Load(folder["assembly_listing.txt"]);
        await client.Call("SetStringFieldValue", 23, 3, "2");
        Assert.Equal(
            (8, "7200", 2),
            (await client.RunOn("Simulate"), await client.Call("GetSimTime"), await client.Code("Save"))
        );
        await client.Call("SaveAs", folder["new.promodel"]);
        Assert.Contains("Run ended at 120 min", folder.Run("run", "new.promodel").Success());
    }

    [Fact]
    public async Task Bcl_commands_build_run_and_change_a_live_model()
    {
        using var client = new AutomationClient();
        foreach (
            var command in (
                "CREATE PART CLASS 'Box'|CREATE SOURCE CLASS 'In'|CREATE SINK CLASS 'Out'|SET 'In' IAT TO 10|"
                + "CONNECT ELEMENT 'In_1' TO ELEMENT 'Out_1'"
            ).Split('|')
        )
        {
            await client.Call("ExecuteBcl", command);
        }

        var failure = await client.Send("ExecuteBcl", "SET 'Inn' IAT TO 5");
        Assert.Equal(1, (int)failure["code"]!);
        Assert.Contains("'Inn'", (string?)failure["message"]);

        await client.Call("PauseAt", 50);
        var running = client.Call("ExecuteBcl", "RUN 100");
        await client.Event("StatusChanged", change => (int)change["status"]! == 9);
        Assert.Equal("50", (string?)(await client.Send("ExecuteBcl", "SCL_NUMERIC_EXPR( 'sim_time' )"))["message"]);
        Assert.Equal(1, await client.Code("ExecuteBcl", "RUN 5"));
        await client.Call("Resume");
        await running;
        Assert.Equal("100", await client.Call("GetSimTime"));
    }

    [Fact]
    public async Task A_script_stays_alive_after_its_run()
    {
        using var folder = TempFolder.CopyOf("examples");
        using var client = await AutomationClient.Load(folder["BCLMACROS/routing.bcl"]);
        Assert.Equal(8, await client.RunOn("Simulate"));
        await client.Call("ExecuteBcl", "CONTINUE FOR 100");
        Assert.Equal(("1000", "10"), (await client.Call("GetSimTime"), await client.Call("GetStatValue", 9, 1, 1)));
    }
}
