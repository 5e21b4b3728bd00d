using static LogicTools.Tests.Support.ModelSource;

namespace LogicTools.Tests.Models;

/// <summary>Each rule also fires on its own example, in <c>GeneratedFileTests</c>.</summary>
public class ModelRuleTests
{
    private const string Names =
        "variable n: integer\nvariable x: real\nattribute a: real\narray Grid: real[2, 3]\n"
        + "resource Fitter { units: 2 }\nresource Crane\nentity Box\nsubroutine Bump() {\nInc n\n}\n";

    private const string Floor =
        "entity A\nentity B\nlocation P { capacity: 9 }\nlocation Q { capacity: 9 }\narrival A at P\n";

    [Theory]
    [InlineData("undeclared-name", "Wait y", "Real y = 1\nWait y")]
    [InlineData("unknown-name", "Wait Forecast()", "Wait Clock()")]
    [InlineData("unknown-statement", "Teleport 2", "Bump()")]
    [InlineData("unknown-syntax", "If n != 1 Then Bump()", "If n <> 1 Then Bump()")]
    [InlineData("wrong-kind", "n = Contents(Fitter)", "n = Contents(Loc(n))")]
    [InlineData("invalid-name", "Int Empty\nInc Empty", "Int Emptied\nInc Emptied")]
    [InlineData("future-keyword", "Int Pick\nInc Pick", "Int Picked\nInc Picked")]
    [InlineData("argument-count", "Bump(1)", "Wait E(1, 2, 3)")]
    [InlineData("type-mismatch", "x = Grid[1]", "x = Grid[1, 2]")]
    [InlineData("type-mismatch", "x = Bump()", "Display \"n\" $ n + 1")]
    [InlineData("not-assignable", "Dec Variable(1)", "Variable(1) = 2")]
    [InlineData("index-out-of-range", "x = Grid[3, 1]", "x = Grid[2, 3]")]
    [InlineData("value-out-of-range", "Use Crane, 1000 For 1", "Use Crane, 999 For 1")]
    [InlineData("value-out-of-range", "Wait T(3, 1, 2)", "Wait T(1, 1, 2)")]
    [InlineData("real-truncated", "n = x", "n = Round(x) + Rand(3)")]
    [InlineData("invalid-context", "x = DTDelay()", "x = GetCost()")]
    [InlineData("invalid-context", "Move", "Graphic 2")]
    [InlineData("statement-conflict", "Group 2\nCombine 2", "Group 2\nUngroup")]
    [InlineData("implicit-wait", "3 min", "^ 3 min")]
    [InlineData("unreachable-code", "Return\nWait 1", "If n Then Return\nWait 1")]
    [InlineData("unused-variable", "Int i", "Int i\nWait i")]
    [InlineData("pasted-character", "Wait\u00A01", "Display \"a\u00A0b\"")]
    [InlineData("spread-as-stream", "Wait E(4.3, 3.5)", "Wait E(4.3, 3)")]
    [InlineData("zero-time-loop", "While n < 3 Do Inc x", "While n < 3 Do Bump()")]
    [InlineData("zero-time-loop", "Do x = 1 Until FreeUnits(Crane) = 1", "Do Wait 1 Until FreeUnits(Crane) = 1")]
    [InlineData("never-wakes", "Wait Until x > 1", "Wait Until n > 1")]
    [InlineData(
        "resource-not-freed",
        "Get Crane\nIf n Then Free Crane",
        "Get Crane\nIf n Then Free Crane Else Free All"
    )]
    [InlineData("resource-not-freed", "Get 2 Fitter\nFree Fitter", "If n Then Get Crane\nWait 1\nIf n Then Free Crane")]
    [InlineData("route-missed", "If n Then Route 1", "If n Then Route 1 Else Route 1")]
    [InlineData("no-such-block", "Route 2", "Route n")]
    [InlineData("batch-too-large", "Combine 10", "Combine 9")]
    [InlineData("unmatched-routing", "Load 2", "Load 0")]
    public void A_rule_of_operations_tells_wrong_from_right(string code, string wrong, string right)
    {
        Assert.Equal(code, Codes(Operation(wrong, Names)));
        Assert.Equal("", Codes(Operation(right, Names)));
    }

    [Theory]
    [InlineData("statement-conflict", "Move For 1\nUse Crane For 1", "Use Crane For 1\nMove For 1")]
    [InlineData("statement-conflict", "Move For 1\nMove For 2", "If n Then Move For 1 Else Move For 2")]
    [InlineData("resource-not-freed", "Move With Crane For 1", "Move With Crane For 1 Then Free")]
    [InlineData("invalid-context", "Accum 2", "Wait Until n > 0")]
    public void A_rule_of_move_logic_tells_wrong_from_right(string code, string wrong, string right)
    {
        Assert.Equal(code, Codes(Operation("", Names, wrong)));
        Assert.Equal("", Codes(Operation("", Names, right)));
    }

    [Theory]
    [InlineData("duplicate-declaration", "resource MILL", "resource Mills")]
    [InlineData(
        "circular-definition circular-definition",
        "macro M = M\nvariable v: real = M",
        "macro L = 1\nmacro M = L\nvariable v: real = M"
    )]
    [InlineData(
        "missing-return",
        "subroutine F(): real {\nWait 1\n}",
        "subroutine F(): real {\nIf Clock() Then Return 1 Else Return 2\n}"
    )]
    [InlineData(
        "invalid-context",
        "model {\ntermination {\nWait 1\n}\n}",
        "subroutine S() {\nWait 1\n}\nmodel {\ninitialization {\nActivate S()\n}\n}"
    )]
    [InlineData(
        "invalid-context",
        "location L { capacity: Clock() }",
        "variable v: integer = 2\nlocation L { capacity: v }"
    )]
    [InlineData(
        "zero-frequency",
        "resource R {\nclock_downtime { frequency: 0 }\n}",
        "resource R {\nclock_downtime { frequency: 1 }\n}"
    )]
    [InlineData(
        "probability-sum",
        "distribution D {\npoint 50, 1\npoint 40, 2\n}",
        "distribution D {\ncumulative: yes\npoint 50, 1\npoint 100, 2\n}"
    )]
    [InlineData(
        "invalid-table",
        "calendar C {\nwork mon-fry from 8:00 to 9:00\n}",
        "calendar C {\nwork sat-mon from 22:00 to 6:00\n}"
    )]
    [InlineData("no-process", "location L\narrival Part at L", "location L\narrival Part at L { disabled: yes }")]
    public void A_rule_of_tables_tells_wrong_from_right(string codes, string wrong, string right)
    {
        Assert.Equal(codes, Codes(Operation("", wrong)));
        Assert.Equal("", Codes(Operation("", right)));
    }

    [Theory]
    [InlineData("", "", "A to Q", "A at Q", "")]
    [InlineData("", "", "B to Q", "All at All", "")]
    [InlineData("no-process", "", "B to Q", "A at Q", "")]
    [InlineData("main-entity", "", "A to Q|A to Q", "A at Q", "")]
    [InlineData("", "", "A to Q|new_entity: yes;A to Q", "A at Q", "")]
    [InlineData("invalid-routing", "", "A to Q by turn;A to Q by most", "A at Q", "")]
    [InlineData("", "", "A to Q by turn;A to Q by turn;A to Exit by alt", "A at Q", "")]
    [InlineData("probability-sum", "", "A to Q by probability .5;A to Exit by probability .4", "A at Q", "")]
    [InlineData("", "", "A to Q by probability .7;A to Q by probability .2;A to Exit by probability .1", "A at Q", "")]
    [InlineData("unmatched-routing", "", "A to Q by send", "A at Q", "")]
    [InlineData("", "Send 1 A To Q", "A to Q by send", "A at Q", "")]
    [InlineData("", "Get R", "A to Q", "A at Q", "Free R")]
    [InlineData("resource-not-freed", "Get R", "A to Q", "A at Q", "")]
    [InlineData("", "Split 2 As B", "", "B at P", "")]
    [InlineData("split-same-type unreached-process", "Split 2 As A", "", "B at P", "")]
    public void Entities_are_followed_from_process_to_process(
        string codes,
        string first,
        string routes,
        string next,
        string second
    ) =>
        Assert.Equal(
            codes,
            Codes($"{Floor}resource R\n{Process("A at P", first, routes)}{Process(next, second, "All to Exit")}")
        );

    [Theory]
    [InlineData("", "interface N1 at Mill\ninterface N2 at Bin", "")]
    [InlineData("move-time-ignored", "interface N1 at Mill\ninterface N2 at Bin", "For 2")]
    [InlineData("off-network", "interface N1 at Mill", "")]
    public void Moves_are_checked_against_the_network(string codes, string interfaces, string time) =>
        Assert.Equal(
            codes,
            Codes(
                $"entity A\nlocation Mill\nlocation Bin\narrival A at Mill\nnetwork Net {{\nsegment N1 to N2\n"
                    + $"{interfaces}\n}}\nresource R {{ network: Net }}\n"
                    + Process("A at Mill", "", $"A to Bin {{;Move With R {time} Then Free;}}")
                    + Process("A at Bin", "", "A to Exit")
            )
        );

    [Theory]
    [InlineData("", "quantity: 9")]
    [InlineData("arrivals-lost", "quantity: 10")]
    public void Arrivals_need_room(string codes, string property) =>
        Assert.Equal(codes, Codes(Operation("Wait 1", $"arrival Part at Mill {{ {property} }}")));

    [Fact]
    public void Loose_logic_uses_the_model_that_the_settings_name() =>
        Assert.Equal(
            "undeclared-name",
            Codes(
                $"Inc n\nInc m\n//- logictools.json\n{{\"model\": \"m.promodel\"}}\n//- m.promodel\n{Names}",
                "a.pmlogic"
            )
        );

    [Fact]
    public void A_comment_suppresses_a_finding() =>
        Assert.Equal("", Codes(Operation("n = x // logictools-disable-line real-truncated", Names)));

    [Theory]
    [InlineData("implicit-wait", "3 min", "Wait 3 min")]
    [InlineData("real-truncated", "n = x / 2", "n = Round(x / 2)")]
    [InlineData("undeclared-name", "Use Fiter For 1", "Use Fitter For 1")]
    public void A_fix_mends_its_finding(string code, string before, string after) =>
        Assert.Equal(Operation(after, Names), Check(Operation(before, Names)).Fixed(code));

    [Theory]
    [InlineData("Get $0", "Fitter Crane", "Mill n Wait")]
    [InlineData("$0", "Wait Accum n Bump", "Skip Crane")]
    [InlineData("x = $0", "n Grid Clock N", "Wait DTDelay Last")]
    [InlineData("Order 1 $0", "Box Part", "Crane Mill")]
    [InlineData("Order 1 Box To $0", "Mill", "Box")]
    [InlineData("Use Crane $0", "For", "Mill")]
    [InlineData("Int mine\nWait Contents(Mill, $0", "Box", "Crane")]
    public void Completion_knows_its_place(string logic, string offered, string withheld) =>
        Check(Operation(logic, Names)).AssertOffers(offered, withheld);

    [Theory]
    [InlineData("$0", "location process", "Wait capacity")]
    [InlineData("location L {\n  $0\n}", "capacity clock_downtime", "frequency")]
    [InlineData("location L {\n  queuing: $0\n}", "fifo by_type", "oldest")]
    [InlineData("process Part at $0", "Mill All", "Part")]
    [InlineData("model {\ninitialization {\n$0\n}\n}", "Activate", "Get Accum")]
    public void Completion_knows_the_tables(string text, string offered, string withheld) =>
        Check(Operation("", text)).AssertOffers(offered, withheld);

    [Fact]
    public void Signature_help_names_the_parameters_of_a_distribution()
    {
        var fixture = Check(Operation("Wait U(9, $0"));
        var help = fixture.Document.HelpWithCall(fixture.Offset)!;
        var active = help.Parameters[help.Active];
        Assert.Equal("half_range", help.Callee.Signature[active.Start..active.End]);
    }

    [Theory]
    [InlineData("Acc$0um 2", "Valid in operation logic or a preemption process.", null)]
    [InlineData("Use Fit$0ter For 1", "units\\: 2", 16)]
    public void Hover_and_definition_find_the_name(string logic, string says, int? line)
    {
        var fixture = Check(Operation(logic, Names));
        var symbol = fixture.Document.OccurrenceAt(fixture.Offset)!.Value.Symbol;
        Assert.Contains(says, symbol.Documentation);
        Assert.Equal(line, symbol.Definition?.LineNumber);
    }
}
