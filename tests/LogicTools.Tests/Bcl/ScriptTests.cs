using LogicTools.Core.Editing;
using LogicTools.Quest;
using LogicTools.Quest.Bcl.Execution;
using LogicTools.Quest.Catalog;
using LogicTools.Quest.Scl.Execution.Builtins;
using LogicTools.Quest.Scl.Semantics;
using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Bcl;

public class ScriptTests
{
    private const string Status = "BCL_VAR\nbcl_msg : String\nbcl_status : Real\n";

    [Fact]
    public void Every_catalog_entry_has_an_implementation()
    {
        var fixture = new Fixture("");
        using var session = QuestLaunch.NewSession(
            SclProject.Of(fixture.Snapshot, fixture.File),
            fixture.File,
            new(),
            new(new(null, default), null!, new(_ => { }), false)
        );
        var interpreter = new BclInterpreter(session);
        Assert.All(BclCatalog.Commands, command => Assert.True(interpreter.Implements(command), command.Signature));

        // Constants, and the three that are compiled to the machine's own instructions, need no native function.
        var natives = SclCatalog
            .All.Where(entry => entry.Kind is not (SymbolKind.Type or SymbolKind.Constant))
            .Where(entry => entry != Sentences.WaitUntil)
            .Except([Functions.New, Functions.Free]);
        Assert.All(natives, entry => Assert.True(AllBuiltins.Table.Implements(entry), entry.Signature));
    }

    [Theory]
    [InlineData(
        "RUN 1\nLOCATE ELEMENT 'a_1' AT 1 , 2 , 3\nSCL_STRING_EXPR('1')",
        "main.bcl:2:1: error: there is no element 'a_1'"
    )]
    [InlineData("PAINT ALL", "main.bcl:1:1: error: 'PAINT' does not start a BCL command")]
    [InlineData("READ MODEL 'C:\\lib\\Plant.MDL'", "main.bcl:1:1: error: 'Plant.MDL' is in QUEST's own .mdl format")]
    [InlineData("READ MODEL 'b.bcl'\n//- b.bcl\n\nRUN -1", "b.bcl:2:1: error: the seconds must be 0 or more")]
    [InlineData("READ MODEL 'main.bcl'", "main.bcl:1:1: error: calls are nested more than 10,000 deep")]
    [InlineData(
        "SCL_COMPILE 'a.scl' 0\n//- LOGICS/a.scl\nprocedure a()\nBegin\nn = 1\nEnd",
        "main.bcl:1:1: error: a.scl has 1 error: a.scl:3:1"
    )]
    [InlineData("SYSTEM 'exit 0'", "main.bcl:1:1: error: not allowed to run the shell command")]
    [InlineData(
        "CREATE SINK CLASS 'a'\nCONNECT ELEMENT 'a_1' TO ELEMENT 'a_1'",
        "main.bcl:2:1: error: 'a_1' is not a source, buffer"
    )]
    public void A_failed_command_names_its_line_and_cause(string script, string message) =>
        Assert.StartsWith(message, TempFolder.RunFixture(script, "main.bcl").Failure());

    [Fact]
    public void A_vendor_model_is_refused_by_name()
    {
        using var folder = new TempFolder("binary", "plant.mdl");
        Assert.All(
            ["run", "check"],
            command =>
                Assert.Contains(
                    "'plant.mdl' is in QUEST's own .mdl format",
                    folder.Run(command, "plant.mdl").Failure(2)
                )
        );
    }

    [Theory]
    [InlineData("SCL_NUMERIC_EXPR('10+2*(8/4)')", "0 0 14")]
    [InlineData("SCL_NUMERIC_EXPR('1/0')", "1 1 division by zero in '1/0'")]
    [InlineData("SCL_EXEC other( 2 )", "20 0 ")]
    [InlineData("SET 'Mill' SPEED TO 1", "1 1 there is no class 'Mill'")]
    [InlineData("SYSTEM 'exit 4'", "1 1 the shell command ended with code 4")]
    [InlineData("READ MODEL 'b.bcl'", "1 1 b.bcl:2: there is no class 'a'")]
    [InlineData("EXIT", "")]
    public void Scl_gets_the_status_and_the_message(string command, string printed) =>
        Assert.Equal(
            printed,
            Run(
                    Status
                        + Procedure($"write( bcl( \"{command}\" ) , ' ' , bcl_status , ' ' , bcl_msg )")
                        + "procedure other( n : Integer )\nBegin\nwrite( n )\nEnd\n//- b.bcl\nCLEAR ALL\n"
                        + "SET 'a' IAT TO 1\nEXIT",
                    "--allow-shell"
                )
                .Success()
        );

    [Fact]
    public void A_command_that_we_do_not_know_fails_aloud() =>
        Assert.Equal(
            new(0, "1", "main.scl:3: warning: 'PAINT' does not start a BCL command that LogicTools knows\n"),
            Run(Procedure("write( bcl( 'PAINT' ) )"))
        );

    [Fact]
    public void A_file_that_the_run_wrote_can_be_compiled() =>
        Assert.Equal(
            "070",
            Run(
                    Procedure(
                        """
                        OPEN FILE 'made.scl' FOR OUTPUT AS 1
                        write( #1 , 'procedure made()' , cr , 'Begin' , cr , 'write( 7 )' , cr , 'End' )
                        close #1
                        write( bcl( "SCL_COMPILE 'made.scl' 0" ) )
                        write( bcl( 'SCL_EXEC made' ) )
                        """
                    )
                )
                .Success()
        );

    [Theory]
    [InlineData("BCLMACROS/routing.bcl", 900)]
    [InlineData("BCLMACROS/labor_popup.bcl", 170)]
    [InlineData("SCLMACROS/value_stream.scl", 432_000)]
    public void A_saved_model_reads_back_and_runs_the_same(string example, int seconds)
    {
        using var folder = TempFolder.CopyOf("examples");
        var build = example.EndsWith(".bcl", StringComparison.Ordinal)
            ? folder.Read(example).Replace("RUN ", "-- ")
            : "SCL_COMPILE 'value_stream.scl' 0\nSCL_EXEC value_stream\n";
        folder.Write("save.bcl", $"{build}SAVE MODEL 'first.bcl'\nRUN {seconds}");
        folder.Write("again.bcl", $"READ MODEL 'first.bcl'\nSAVE MODEL AS 'second.bcl'\nRUN {seconds}");
        Assert.Equal(Statistics.Of(folder, "save.bcl").Rows, Statistics.Of(folder, "again.bcl").Rows);
        Assert.Equal(folder.Read("first.bcl"), folder.Read("second.bcl"));
        Assert.Equal("", folder.Run("check", "first.bcl").Output);
    }

    [Fact]
    public void Handles_see_the_live_model() =>
        Assert.StartsWith(
            "Mill 2 Dock | Turn Face | 3 steel",
            Run(
                    "User_attrib\nsize : Integer\nmade_of : String\n"
                        + Procedure(
                            """
                            n = bcl( "CREATE MACHINE CLASS 'Mill' NUMBER OF ELEMENTS 2" )
                            n = n + bcl( "CREATE SINK CLASS 'Dock'" )
                            n = n + bcl( "CREATE CYCLE PROCESS 'Turn'" ) + bcl( "CREATE CYCLE PROCESS 'Face'" )
                            n = n + bcl( "SET 'Mill' ATTRIB 'size' TO 3" )
                            n = n + bcl( "SET ELEMENT 'Mill_2' ATTRIB 'made_of' TO 'steel'" )
                            if( n == 0 and first_element_class->type == MACHINE \
                               and first_process->next->next == NULL ) then
                            write( first_element_class->name , ' ' , first_element_class->num_elements , ' ' )
                            write( first_element_class->next_eclass->name )
                            write( ' | ' , first_process->name , ' ' , get_process( 'face' )->name , ' | ' )
                            write( first_element->size , ' ' , first_element->next_element->made_of )
                            endif
                            """,
                            "n : Integer"
                        )
                )
                .Success()
        );

    [Fact]
    public void A_name_stays_text_in_the_results()
    {
        using var folder = new TempFolder("CREATE PART CLASS '=1,\"2'\nRUN 1", "main.bcl");
        folder.Run("run", "main.bcl", "--results", "out.csv").Success();
        Assert.StartsWith(
            "scenario,replication,table,record,field,value\nBaseline,1,entities,\"'=1,\"\"2\",created,0\n",
            folder.Read("out.csv")
        );
    }

    [Fact]
    public async Task One_call_stack_leads_from_a_script_through_scl_and_back()
    {
        using var folder = new TempFolder(
            "-- start\nSCL_COMPILE 'a.scl' 0\nSCL_EXEC main\nRUN 1\n//- a.scl\n"
                + Procedure("write( bcl( \"READ MODEL 'b.bcl'\" ) )\nwrite( 1 )")
                + "//- b.bcl\nCREATE SINK CLASS 'Dock'\n",
            "main.bcl"
        );
        using var client = await DapClient.Launch(folder["main.bcl"], 1);
        Assert.Equal("breakpoint main.bcl:2", await client.Stop());
        Assert.Equal("step main.bcl:3", await client.Step("next"));
        Assert.Equal("step main:3 main.bcl:3", await client.Step("stepIn"));
        Assert.Equal("step b.bcl:1 main:3 main.bcl:3", await client.Step("stepIn"));
        Assert.Equal("step main:4 main.bcl:3", await client.Step("next"));
        Assert.Equal("step main.bcl:4", await client.Step("stepOut"));
        Assert.Equal(["Dock_1=sink"], await client.Variables("Model", "Elements"));
    }

    [Fact]
    public async Task Each_logic_is_a_thread_and_a_step_follows_it_across_a_wait()
    {
        using var folder = TempFolder.CopyOf("examples");
        using var client = await DapClient.Start();
        await client.Request("launch", new { program = folder["BCLMACROS/labor_popup.bcl"] });
        await client.SetBreakpoints(folder["LOGICS/popups.scl"], 30);
        await client.Request("configurationDone");
        Assert.Equal("breakpoint load_by_weight:30", await client.Stop());
        Assert.Equal(["labor_popup.bcl", "Press_1", "Shipping_1", "Porter_1"], await client.Threads());
        Assert.Equal("20", await client.Evaluate("sim_time"));
        Assert.Equal("step load_by_weight:32", await client.Step("next"));
        Assert.Equal(["sim_time=24", "celem=Porter_1"], (await client.Variables("Model"))[..2]);
        Assert.Contains("kg=5", await client.Variables("Locals", "panel"));
    }

    [Fact]
    public async Task A_model_with_no_logic_of_the_users_can_be_paused()
    {
        using var folder = new TempFolder(
            "CREATE PART CLASS 'p'\nCREATE SOURCE CLASS 'a'\nCREATE SINK CLASS 'b'\n"
                + "CONNECT ELEMENT 'a_1' TO ELEMENT 'b_1'\nSCL_NUMERIC_EXPR('1')\nRUN 1e12",
            "main.bcl"
        );
        using var client = await DapClient.Launch(folder["main.bcl"]);
        await client.Event("output");
        Assert.Equal("pause main.bcl:6", await client.Step("pause"));
        await client.Request("continue", new { threadId = 1 });
        Assert.Equal("pause main.bcl:6", await client.Step("pause"));
    }
}
