using System.Text.Json.Nodes;

namespace LogicTools.Tests.Cli;

public class RunOutputTests
{
    private const string Model = """
        model {
          title: "<script>alert(1)</script> & Co"
        }
        entity Bolt
        entity Nut
        variable Made: integer
        location Press
        location Oven
        arrival Bolt at Press {
          frequency: 10
          occurrences: 2
        }
        arrival Nut at Oven
        process Bolt at Press {
          operation {
            Wait 3
            If Made > 5 Then Wait 1
            If Made > 9 Then
            {
              Wait 2
            }
            Inc Made
          }
          routing {
            Bolt to Exit
          }
        }
        process Nut at Oven {
          operation {
            Wait 4
          }
          routing {
            Nut to Exit
          }
        }
        """;

    [Theory]
    [InlineData("Bolt #3", "Bolt #3")]
    [InlineData("bolt", "Bolt #1,Bolt #3")]
    [InlineData("Oven", "Nut #2")]
    public void A_trace_in_json_lines_can_be_filtered(string only, string entities)
    {
        using var folder = new TempFolder(Model, "m.promodel");
        folder.Run("run", "m.promodel", "--trace-file", "t.jsonl", "--trace-only", only).Success();
        var lines = File.ReadLines(folder["t.jsonl"]).Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal(entities, string.Join(',', lines.Select(line => (string?)line["entity"]).Distinct()));
        Assert.Contains(
            lines,
            line => (string?)line["action"] is "Wait 3" or "Wait 4" && (int)line["line"]! is 16 or 30
        );
    }

    [Fact]
    public void A_trace_file_holds_what_the_console_would()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        Assert.Empty(folder.Run("run", "m.promodel", "--trace-file", "t.txt").Error);
        Assert.Equal(folder.Run("run", "m.promodel", "--trace").Error, folder.Read("t.txt"));
        Assert.Contains("m.promodel:22: [13 min, Bolt #3, Press] Inc Made", folder.Read("t.txt"));
    }

    [Fact]
    public void Coverage_shows_the_lines_and_branches_that_never_ran()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        folder.Run("run", "m.promodel", "--coverage", "c.info").Success();
        Assert.Equal(
            $"TN: SF:{folder["m.promodel"]} BRDA:17,0,0,2 BRDA:17,0,1,0 BRF:2 BRH:1 "
                + "DA:16,2 DA:17,2 DA:18,2 DA:20,0 DA:22,2 DA:25,2 DA:30,1 DA:33,1 LF:8 LH:7 end_of_record ",
            folder.Read("c.info").Replace('\n', ' ')
        );
    }

    [Fact]
    public void Coverage_follows_a_script_into_scl()
    {
        using var folder = new TempFolder(
            "SCL_COMPILE 'a.scl'\nSCL_EXEC go\n//- a.scl\nprocedure go()\nBegin\nif( 1 > 2 ) then\n"
                + "write( 1 )\nendif\nEnd\n",
            "m.bcl"
        );
        folder.Run("run", "m.bcl", "--coverage", "c.info").Success();
        Assert.Matches(@"(?s)m\.bcl.*DA:1,1\nDA:2,1\n.*a\.scl.*DA:3,1\nDA:4,0\n", folder.Read("c.info"));
    }

    [Fact]
    public void A_report_is_one_page_in_which_a_title_stays_text()
    {
        using var folder = new TempFolder(Model, "m.promodel");
        folder.Run("run", "m.promodel", "--report", "r.html").Success();
        var page = folder.Read("r.html");
        Assert.Contains("<h1>&lt;script&gt;alert(1)&lt;/script&gt; &amp; Co</h1>", page);
        Assert.Contains("Press: working, 10 to 13 min (m.promodel, line 16)", page);
        Assert.DoesNotMatch("<script|src=|href=|data-file", page);
    }
}
