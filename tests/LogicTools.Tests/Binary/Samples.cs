using static LogicTools.Tests.Binary.ModRows;

namespace LogicTools.Tests.Binary;

/// <summary>The binary models that the tests use.</summary>
public static class Samples
{
    public static TheoryData<int> Stamps => [.. ModFixture.Stamps];

    /// <summary>A gear comes every 10 minutes for an hour, and is turned for 4.</summary>
    public static ModFixture Lathe(int stamp = ModFixture.Version2013, string operation = "Wait 4\nInc Made")
    {
        var model = new ModFixture(stamp) { RunLength = "1" };
        model.Variables.Add(Variable("Made"));
        model.Entities.Add(Entity("Gear", 0));
        model.Locations.Add(new("Lathe"));
        model.Arrivals.Add(Arrival(1, 1, "10", "INF"));
        model.Processes.Add(Process(1, 1, operation, model.Routing(1, 0)));
        model.Shapes.Add(model.Shape(24).Noise(16).Text("floor.png").Noise(16).Integer(40).Noise(40));
        return model;
    }

    /// <summary>Something in every table.</summary>
    public static ModFixture Full(int stamp = ModFixture.Version2013)
    {
        var model = new ModFixture(stamp)
        {
            Notes = "Made for the \"new\" line.\n\nAsk {planning} first.",
            Initialization = "\n\tDisplay \"Load the rack,\n  then start.\"  \n\tMade = 0\n",
            Dates = (new(2030, 1, 7, 6, 0, 0), new(2030, 1, 7, 8, 0, 0), new(2030, 1, 7, 16, 30, 0)),
        };
        AddDeclarations(model);
        AddLocations(model);
        AddMovement(model);
        AddProcesses(model);
        AddTail(model);
        return model;
    }

    public static TempFolder Folder(ModFixture model, string name = "cell.mod")
    {
        var folder = new TempFolder();
        folder.Write(name, model.ToArray());
        return folder;
    }

    private static void AddDeclarations(ModFixture model)
    {
        model.Macros.Add(Parameter("Turning", "4", "Minutes at the lathe\r\nfor one gear", "1", "9"));
        model.Macros.Add(Macro("Count", "Inc Made # one more\nInc Made, 0"));
        model.ModelParameters.Add(Scenario("", 1, "4"));
        model.Files.Add(ExternalFile("", "UNKNOWN.XXX", 0));
        model.Files.Add(ExternalFile("Book", @"C:\Users\Someone\times.xls", 7));
        model.Files.Add(ExternalFile("", "8 to 5.sft", 5));
        model.Arrays.Add(ArrayOf("Times", 2, 3, importFile: 2));
        model.Subroutines.Add(Subroutine("Twice", "If x > 0 Then\n{\n\tReturn 2 * x\nEnd\nReturn 0", returns: 4, "x"));
        model.Streams.Add(NewRow.Word(2, 7).Zeros(3));
        model.Variables.Add(Variable("Made", notes: "Good gears"));
        model.Attributes.Add(Attribute("Diámetro"));
        model.Functions.Add(Pairs("Feed", "1", "10", "2", "30"));
        model.Cycles.Add(Pairs("Morning", "40", "1", "60", "3").Flag(false, false));
        model.Distributions.Add(Pairs("Mix", "25", "1", "100", "6").Flag(true).Word(1));
        model.Entities.Add(Entity("Gear", 0, Look("1.5", "2"), Look("1.5", "2"), Look("3", "4")));
        model.Entities.Add(Entity("Crate", 1));
    }

    private static void AddLocations(ModFixture model)
    {
        ModBytes[] lunch = [ClockDowntime("Wait 30", "4 hr", "24 hr")];
        var label = NewRow.Word(5).Noise(60).Text("Dock").Noise(46);
        ModBytes[] drawn =
        [
            NewRow.Word(3).Noise(41),
            NewRow.Word(6).Noise(8),
            NewRow.Word(7).Noise(8),
            NewRow.Word(8).Noise(16),
        ];
        model.Locations.Add(new("Dock", "INF") { Graphics = [label, model.Queue("12,5"), .. drawn], Queuing = 5 });
        model.Locations.Add(
            new("Lathe", "2")
            {
                Kind = 2,
                Units = 2,
                Clocks = lunch,
                Notes = "Two alike",
            }
        );
        model.Locations.Add(new("Lathe.1", "2") { Kind = 3, Clocks = lunch });
        model.Locations.Add(new("Lathe.2", "3") { Kind = 3, Clocks = lunch });
        model.Locations.Add(new("Belt", "9") { Graphics = [model.Queue("20", "60", accumulates: false)], Queuing = 2 });
        model.Locations.Add(
            new("Mill")
            {
                Setups = [NewRow.EntityReference(1).EntityReference(AllEntities).Lines("Wait 2").Flag(false)],
                Usages = [NewRow.Lines("Wait 5").Text("", "120", "", "299").Flag(true)],
                Entries = [NewRow.Lines("Wait 1").Text("50", "100").Flag(false)],
            }
        );
        model.Locations.Add(new("Coolant", "1000") { Kind = 7 });
    }

    private static void AddMovement(ModFixture model)
    {
        var aisle = NewRow.Text("Aisle").Rows(Node("N1", 0), Node("N2", 1), Node("N3", 2));
        aisle.Rows(Segment(1, 2, "30"), Segment(0, 0, ""), Segment(3, 1, "12.5", isTwoWay: false));
        aisle.Rows(NewRow.Word(1, 1).Noise(2), NewRow.Word(2, 2).Noise(2));
        aisle.Rows(NewRow.Word(1, 1, 1).Integer(2).Word(0), NewRow.Word(1, 3, 0, 1).Integer(3));
        model.Networks.Add(aisle.Rows().Byte(1, 1).Noise(5).Word(0).Noise(1));
        var bay = NewRow
            .Text("Bay")
            .Rows(Node("Origin", 0), Node("Rail1End", 1, rail: 40.5f))
            .Rows(Segment(1, 2, ""))
            .Rows()
            .Rows();
        model.Networks.Add(bay.Rows(NewRow.Text("10").Noise(26)).Byte(1, 2).Noise(5).Word(1).Noise(1));

        var fitter = NewRow.Word(1).Text("Fitter", "1", "2").Lines("");
        fitter.Rows(NewRow.Lines("Wait 15").Text("2 hr", "4 hr", "1", "99").Word(3).Flag(false, true));
        fitter.Rows(NewRow.Lines("Wait 3").Text("", "E(60)", "All", "99").Word(0).Flag(false));
        fitter.Word(1, 3, 0).Text("2", "3").Zeros(2).Rows(Look("1", "1")).Text("1", "2", "100", "150");
        fitter
            .Rows(NewRow.Word(2, 2).Integer(1, 3))
            .Rows(NewRow.Word(1, 1).Integer(1).Word(1))
            .Rows(NewRow.Noise(10))
            .Zeros(4);
        fitter.Rows(NewRow.Word(2).Lines("Graphic 2", "")).Text("18").Zeros(4).Word(3, 2, 2).Flag(true).Byte(3);
        model.Resources.Add(model.EndOfResource(fitter));
        var crane = NewRow
            .Word(2)
            .Text("Crane", "1", "1")
            .Lines("")
            .Rows()
            .Rows()
            .Word(1, 0, 0)
            .Text("", "")
            .Zeros(2)
            .Rows();
        crane.Text("", "", "50,30", "50,40").Rows().Rows().Rows().Zeros(4).Rows().Text("").Zeros(4).Word(0, 1, 3);
        model.Resources.Add(model.EndOfResource(crane.Flag(false).Byte(1)));
    }

    private static void AddProcesses(ModFixture model)
    {
        model.Arrivals.Add(Arrival(1, 1, "E(10)", "INF", first: ""));
        model.Arrivals.Add(Arrival(0, 0, "", ""));
        model.Arrivals.Add(Arrival(1, 1, "24 hr", "2", cycle: 1, date: new(2030, 1, 7, 9, 15, 0)));
        model.Processes.Add(Process(1, 1, "", model.Routing(1, 2, move: "Move With Fitter Then Free")));
        model.Processes.Add(Process(0, 0, "# second stage"));
        model.Processes.Add(
            Process(
                1,
                2,
                "  Wait Turning\t\n\n  Count\n  Diámetro = Twice(Mix()) + Feed(1) + Times[1, 1]\n",
                model.Routing(1, 5, rule: 9, probability: 0.75),
                model.Routing(1, 0, rule: 9, probability: 0.25, startsBlock: false)
            )
        );
        model.Processes.Add(
            Process(
                AllEntities,
                5,
                "",
                model.Routing(AllEntities, 0, rule: 10, condition: "Diámetro > 2", expression: "Loc(6)"),
                model.Routing(AllEntities, 0, rule: 10, condition: "Diámetro <= 2", startsBlock: false)
            )
        );
        model.Processes.Add(Process(1, 6, "", model.Routing(2, 0, rule: 0)));
    }

    private static void AddTail(ModFixture model)
    {
        var line = model.Shape(8).Integer(2).Noise(2 + 16);
        var text = model.Shape(6).Noise(121).Text("Cell\0");
        model.Shapes.Add(model.Shape(16).Noise(16).Raw(ModFixture.Layer(line, text).ToArray()));
        model.Shapes.Add(
            model.Shape(13).Noise(16).Text("a.bmp\0").Noise(4).Raw("BM"u8.ToArray()).Integer(26).Noise(20)
        );
        model.Shapes.Add(model.Shape(12).Noise(16).Text("a.wmf").Noise(16).Integer(5).Noise(10));
        foreach (var (type, size) in new[] { (11, 8), (2, 16), (10, 22), (1, 24), (19, 32) })
        {
            model.Shapes.Add(model.Shape(type).Noise(size));
        }

        model.Shifts.Add(Shift(location: 4, file: 3, breakLogic: "Priority 200"));
        model.Scenarios.Add(Scenario("Slow: 9 min", 1, "9", isEnabled: false));
        model.Views.Add(NewRow.Text("Whole").Noise(16));
        var chart = NewRow.Rows(NewRow.Noise(26).Text("Made")).Text("a", "b", "c", "d").Noise(40).Integer(3).Noise(3);
        model.Plots.Add(NewRow.Rows(chart).Text("Output"));
    }
}
