using LogicTools.ProModel.Catalog;
using ProModelFunctions = LogicTools.ProModel.Catalog.Functions;

namespace LogicTools.Tests.Models;

/// <summary>Whatever the catalog lists, the engine can run. Other tests say what each one gives.</summary>
public class BuiltinCallTests
{
    /// <summary>An A works at P, is preempted there, and is carried to Q. The resource then has a break.</summary>
    private const string Plant = """
        model { start: 2031-01-06 00:00 }
        location P {; capacity: 2; @Queue; }
        location Q {; called_downtime Jam {; logic { Wait 1 }; }; }; location Far
        arrival A at P { quantity: 2 }; arrival B at Far { first_time: 1 }
        network Net {; segment N1 to N2 { distance: 150 }; interface N1 at P; interface N2 at Q; }
        resource R {; network: Net; node_logic N1 { exit { @NodeExit } }; node_logic N2 { entry { @NodeEntry } }; }
        resource S
        calendar Week {; work mon from 0:00 to 4:00; break mon from 2:00 to 2:30; }
        shift {; calendar Week; resource R; break { @Shift }; }
        file Src: read = "in.txt"; file Out: write = "out.txt"; file Lib: dll = "@Library"
        subroutine Idle() {; Wait 1; }
        process A at P {; preemption: yes; operation { @Preemption }; }
        > A at P / @Operation / All to Q { @Move }
        > B at Far /  / B to P, 100
        > B at P / Wait 1
        > All at Q / Wait 1
        """;

    private static readonly Dictionary<LogicKind, string> UsualLogic = new()
    {
        [LogicKind.Operation] = "Wait 2",
        [LogicKind.Move] = "Move With R Then Free",
        [LogicKind.Shift] = "Inc n",
        [LogicKind.NodeEntry] = "Inc n",
        [LogicKind.NodeExit] = "Inc n",
        [LogicKind.Preemption] = "Inc n",
    };

    /// <summary>The statements that take something, or need others around them.</summary>
    private static readonly Dictionary<string, string> Uses = new()
    {
        ["Wait Until"] = "Wait Until n >= 0",
        ["Wait"] = "Wait 1",
        ["Get"] = "Get S Free S",
        ["Jointly Get"] = "Jointly Get R And S Free All",
        ["Use"] = "Use S For 1",
        ["Free"] = "Get S Free S",
        ["Accum"] = "Accum 2",
        ["Combine"] = "Combine 2",
        ["Group"] = "Group 2",
        ["Ungroup"] = "Group 2 As C",
        ["Join"] = "Join 0 B",
        ["Load"] = "Load 1 In 1",
        ["Unload"] = "Unload 1",
        ["Match"] = "Match k",
        ["Split"] = "Split 2 As C",
        ["Create"] = "Create 1 As C",
        ["Rename"] = "Rename As C",
        ["Route"] = "Route 1",
        ["Order"] = "Order 1 B To Far",
        ["Send"] = "Send 1 B To Q",
        ["Move For"] = "Move For 1",
        ["Move On"] = "Move On Net",
        ["Move With"] = "Move With S For 1 Then Free",
        ["Inc"] = "Inc n",
        ["Dec"] = "Dec n",
        ["MapArr"] = "MapArr Grid",
        ["Activate"] = "Activate Idle()",
        ["Down"] = "Down Jam",
        ["Priority"] = "Priority 5",
        ["IncEntCost"] = "IncEntCost 1",
        ["IncLocCost"] = "IncLocCost 1",
        ["IncResCost"] = "Get S IncResCost 1 Free S",
        ["SetRate"] = "SetRate S, 1",
        ["Log"] = "Log \"Stay\", k",
        ["Read"] = "Read Src, x",
        ["Write"] = "Write Out, 1",
        ["WriteLine"] = "WriteLine Out, 1",
        ["XWrite"] = "XWrite Out, 1",
        ["Reset"] = "Reset Src",
        ["Close"] = "Close Src",
        ["Display"] = "Display 1",
        ["Prompt"] = "Prompt \"x?\", x",
        ["Animate"] = "Animate 5",
        ["Graphic"] = "Graphic 1",
        ["View"] = "View \"All\"",
        ["DynPlot"] = "DynPlot \"Plot\"",
        ["Sound"] = "Sound \"bell.wav\"",
        ["Break"] = "While n = 0 Do Break",
        ["BreakBlk"] = "Begin BreakBlk End",
        ["Goto"] = "Goto next;next:;Inc n",
        ["XSub"] = "x = XSub(Lib, \"atof\", 49)",
        ["U"] = "x = U(5, 1)",
        ["B"] = "x = B(2, 2, 0, 1)",
        ["T"] = "x = T(1, 2, 3)",
        ["BI"] = "x = BI(3, 0.5)",
        ["GEO"] = "x = GEO(0.5)",
        ["GetResRate"] = "Get S x = GetResRate() Free S",
    };

    public static TheoryData<string> StatementNames => [.. Statements.Commands.Select(statement => statement.Name)];

    public static TheoryData<string> FunctionNames => [.. ProModelFunctions.All.Select(function => function.Name)];

    [Theory]
    [MemberData(nameof(StatementNames))]
    public void A_statement_runs(string name) => AssertRuns(Statements.Named(name));

    [Theory]
    [MemberData(nameof(FunctionNames))]
    public void A_function_runs(string name) => AssertRuns(ProModelFunctions.All.Single(each => each.Name == name));

    private static void AssertRuns(Builtin entry)
    {
        var name = entry.Name;
        var use = Uses.GetValueOrDefault(name) ?? (entry is BuiltinFunction function ? CallOf(function) : name);
        var place = name == "Move For" ? LogicKind.Move : UsualLogic.Keys.First(each => entry.ValidIn.HasFlag(each));
        using var folder = new TempFolder(ModelWith($"Display \"reached\";{use}", place), ModelSource.Name);
        folder.Write("in.txt", "1 2");

        var printed = folder
            .Run("run", ModelSource.Name, "--run-length", "200", "--allow-native", "--input", "1", "--input", "1")
            .Success();

        Assert.Contains("reached\n", printed);
    }

    private static string CallOf(BuiltinFunction function)
    {
        var arguments = function.Parameters.Where(parameter => !parameter.IsOptional).Select(ArgumentFor);
        return $"Display {function.Name}({string.Join(", ", arguments)})";
    }

    private static string ArgumentFor(Parameter parameter) =>
        parameter.Kind switch
        {
            ParameterKind.Location or ParameterKind.LocationOrResource => "Q",
            ParameterKind.Resource => "R",
            ParameterKind.Array => "Grid",
            _ => "2",
        };

    private static string ModelWith(string logic, LogicKind place)
    {
        var sketch = Plant.Replace("@Library", OperatingSystem.IsWindows() ? "ucrtbase.dll" : "libc.so.6");

        // A Move needs a queue, but no entity is preempted in one.
        sketch = sketch.Replace("@Queue", place == LogicKind.Preemption ? "" : "queue { length: 10 }");
        foreach (var (each, usual) in UsualLogic)
        {
            sketch = sketch.Replace($"@{each}", each == place ? logic : usual);
        }

        // Splitting, grouping and renaming leave a C.
        var ofC = logic.Contains("Group 2 As C") ? "Ungroup / -" : "Wait 1";
        var ofMembers = logic.Contains("Group 2 As C") ? "\n> A at P / Wait 1" : "";
        return Sketch.Model($"{sketch}\n> C at P / {ofC}{ofMembers}");
    }
}
