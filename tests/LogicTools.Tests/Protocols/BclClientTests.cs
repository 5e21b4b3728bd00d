namespace LogicTools.Tests.Protocols;

/// <summary>The commands that the public client QuestCommandSender sends, in its order.</summary>
public class BclClientTests
{
    private const string Plant = """
        //- logictools.json
        { "drives": { "D:\\deneb": "deneb" } }
        //- deneb/MODELS/yard.bcl
        CREATE PART CLASS 'Ore'
        CREATE SOURCE CLASS 'Ship'
        CREATE BUFFER CLASS 'Bin_1'
        CREATE SINK CLASS 'Kiln'
        CREATE AGV CLASS 'Crane'
        CREATE CARRIER CLASS 'Hoist'
        LOCATE ELEMENT 'Bin_1_1' AT 700 , 0 , 0
        CONNECT ELEMENT 'Ship_1' TO ELEMENT 'Bin_1_1'
        SET 'Ship' TRANSPORT TO 'Crane'
        SET 'Kiln' PROCESS LOGIC TO 'weigh' IN 'kiln.scl'
        //- deneb/LOGICS/kiln.scl
        User_attrib
           tons , each : Real
        procedure weigh()
        Begin
           REQUIRE PART ANY
           celem->tons = celem->tons + celem->each
           destroy( cpart )
        End
        """;

    // A part is made each minute, and takes 2 + 5 + 20 + 8 s to the kiln: two by 95 s, and three by 155 s.
    private static readonly string[] Commands =
    [
        "CLEAR ALL",
        @"READ MODEL 'D:\deneb\MODELS\yard.mdl'",
        "SET 'Crane' SPEED TO 700",
        "SET 'Crane' LOADED SPEED TO 350",
        "SET 'Hoist' SPEED TO 1e+06",
        "SET 'Bin_1' LOAD TIME TO 5",
        "SET ELEMENT 'Bin_1_1' UNLOAD TIME TO 8",
        "SET 'Bin_1' DELAY TIME FOR ANY PART CLASS TO 20",
        "SET 'Kiln' ATTRIB 'each' TO 1",
        "SET ELEMENT 'Kiln_1' ATTRIB 'each' TO 2.5",
        "DISCONNECT ELEMENT 'Kiln_1' ALL INPUT",
        "CONNECT ELEMENT 'Bin_1_1' TO ELEMENT 'Kiln_1'",
        "INQ ELEMENT 'Kiln_1' ATTRIB 'tons'",
        "SET ANIMATION MODE OFF",
        "SET SIMULATION TIME INTERVAL TO 10",
        "RUN 100",
        "INQ ELEMENT 'Kiln_1' ATTRIB 'tons'",
        "CONTINUE FOR 60",
        "INQ ELEMENT 'Kiln_1' ATTRIB 'tons'",
        "RESET RUN",
        "TRANSFER TO MENU",
        "EXIT",
    ];

    [Fact]
    public void They_are_checked_and_run_in_a_script()
    {
        using var folder = new TempFolder($"{string.Join('\n', Commands)}\n{Plant}", "main.bcl");
        Assert.Equal("", folder.Run("check", ".", "--strict").Success());
        var outcome = folder.Run("run", "main.bcl");
        Assert.StartsWith("0\n5\n7.5\n", outcome.Success());
        Assert.Contains("main.bcl:2: warning: LogicTools cannot read .mdl files", outcome.Error);
        Assert.Contains("not a carrier, so it has no effect", outcome.Error);
    }

    [Fact]
    public async Task They_run_through_automation_and_an_attribute_is_the_second_field_of_its_reply()
    {
        using var folder = new TempFolder($"CLEAR ALL\n{Plant}", "main.bcl");
        using var client = await AutomationClient.Load(folder["main.bcl"]);
        List<string> values = [];
        foreach (var command in Commands)
        {
            var reply = await client.Send("ExecuteBcl", command);
            Assert.True((int)reply["code"]! == 0, $"{command}: {reply}");
            if (command.StartsWith("INQ", StringComparison.Ordinal))
            {
                values.Add(((string)reply["message"]!).Split(':', ';')[1].Trim());
                Assert.Equal(values[^1], (string?)reply["value"]);
            }
        }

        Assert.Equal(["0", "5", "7.5"], values);
    }
}
