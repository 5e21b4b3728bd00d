using static LogicTools.Tests.Support.ModelSource;

namespace LogicTools.Tests.Models;

public class LogicSyntaxTests
{
    [Theory]
    [InlineData("Accum n * 2")]
    [InlineData("activate Watch(1, x + 2)")]
    [InlineData("x = ArrayDims(Grid) + ArrayDimSize(Grid, 2) + Grid[1, n]")]
    [InlineData("While x < 3 Do Begin Inc x Wait 2 sec End")]
    [InlineData("If x Then { Break } Else BreakBlk")]
    [InlineData("If x > 1\nAnd y < 2\nOr Not z\nThen Wait 1\nElse\nWait 2")]
    [InlineData("Do Inc x Until Grid[x] <> 4")]
    [InlineData("Do\n{\nWait 1\n}\nWhile FreeCap(Bin) > 2")]
    [InlineData("again:\nWait 1\nIf x Then Goto again")]
    [InlineData("Wait 1 # one\nWait 2 // two\n/* three // \n */ Wait 3")]
    [InlineData("#region A\n^ 3 min\n#endregion")]
    [InlineData("Wait :05 Wait 5: Wait 5:00: Wait 2:40: Wait a::b Wait 1:02:03")]
    [InlineData("Wait N(8, .5) + 3 sec")]
    [InlineData("Wait 1 wk Wait 2 DAY Wait x Hr")]
    [InlineData("free Guía_1 free Guía_2 wait E(4) min")]
    [InlineData("x = -2 ** 3 @ 2 Mod 5 / (1 + y)")]
    [InlineData("Display \"a\\nb\" $ x * 2 $ Char(65) $ Format(x, 6, 2) $ Loc(1)")]
    [InlineData("Display $ x")]
    [InlineData("Use 2 Fitter, 5 For 3 min")]
    [InlineData("Use Fitter, 3 For 1 hr And (Crane For 5 Or 2 Hoist For 1:30)")]
    [InlineData("Use n Res(k) For t Hr")]
    [InlineData("Use (FreeUnits(Fitter)) Fitter For 5")]
    [InlineData("Jointly Get 2 Fitter, 10 And (Crane Or Hoist)\nFree Fitter, 2 Crane\nFree All")]
    [InlineData("Get Res(k)\nFree OwnedResource()")]
    [InlineData("Order Lots() Box To Loc(i)")]
    [InlineData("Order n Ent(k)")]
    [InlineData("Send FreeCap(Bin) Box To Bin, 10")]
    [InlineData("Join Contents(Bin, Box) Box, 1")]
    [InlineData("Load 5 Perm Iff w > 2 In 5 min, 99\nUnload 2 Iff Entity() = Box")]
    [InlineData("Create n As Ent(k) Take 1 Fitter, 2 Crane")]
    [InlineData("Create 1 Take All")]
    [InlineData("Combine 3 As Box")]
    [InlineData("Group (a + b)\nUngroup LIFO")]
    [InlineData("Split 4 As Box")]
    [InlineData("Rename Box")]
    [InlineData("Match Lot\nRoute Pick()")]
    [InlineData("Move")]
    [InlineData("Move On Aisle")]
    [InlineData("Move With Truck, 399 Or Cart For 3 min Then Free")]
    [InlineData("If Last() = Aisle.N1 Then Graphic 2")]
    [InlineData("Int a = 1, b\nReal c = Clock(sec)\nDisplay a + b + c")]
    [InlineData("Variable(n) = Variable(n) + Real(1)")]
    [InlineData("Prompt \"Size?\", n, \"Big\": 20,\n\"Small\": 5")]
    [InlineData("Read Data, Grid[1] Reset (Data) Close All")]
    [InlineData("Write Out, x, 4, 2 WriteLine Out, \"a\" XWrite Out, $ x")]
    [InlineData("Report With Reset As \"Week\" Reset Stats Warmup")]
    [InlineData("Trace \"here\" Cont\nTrace Off\nDebug\nPause\nStop \"done\"")]
    [InlineData("Animate 50 View \"Cell\" DynPlot \"\" Sound \"ding.wav\"")]
    [InlineData("MapArr Grid To First_cell\nMapArr Grid")]
    [InlineData("SetRate Fitter, 25, All IncResCost GetResRate(Fitter) * 2, Fitter IncEntCost -1 IncLocCost 2")]
    [InlineData("Down Jam, 200\nPriority 99\nSkip")]
    [InlineData("Log \"Stay\", Came\nWait Until n > 3 And m < 2")]
    [InlineData("x = XSub(Lib, \"_f\", 1, 2.5)\nXSub(Lib, 3)")]
    public void A_documented_form_has_no_finding(string logic)
    {
        Assert.Equal("", Codes(logic, "a.pmlogic"));
        Assert.Equal(
            "",
            Conditions.InCulture("tr-TR", () => Codes(logic.ToUpperInvariant().Replace(" ", " \t"), "a.pmlogic"))
        );
    }

    [Theory]
    [InlineData("Wait", 3)]
    [InlineData("Wait E(10 sec)", 3)]
    [InlineData("Wait (1 + 2", 3)]
    [InlineData("Wait 1\nIf Clock() > 2 Wait 3", 4)]
    [InlineData("Display \"open", 3)]
    [InlineData("Wait 1\nEnd", 4)]
    [InlineData("Else Wait 1", 3)]
    [InlineData("Begin\nWait 1", 3)]
    public void One_mistake_gives_one_message(string logic, int line) =>
        Assert.Equal([$"{line} error syntax-error"], Check(Operation($"{logic}\nWait 2")).Summary);

    [Theory]
    [InlineData("locaton Saw", "did you mean 'location'")]
    [InlineData("location Saw {\n  capcity: 2\n}", "did you mean 'capacity'")]
    [InlineData("location Saw {\n  capacity: 2\nentity Bar", "this '{' has no '}'")]
    [InlineData("location Saw {\n  queuing: fido\n}", "fifo")]
    [InlineData("location Saw {\n  capacity: 1\n  capacity: 2\n}", "already set")]
    public void A_mistake_in_a_table_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Single(Check(text).Findings).Message);

    [Fact]
    public void Words_of_the_format_are_names_elsewhere() =>
        Assert.Equal(
            "",
            Codes(
                "entity routing\nlocation process\narrival routing at process\n"
                    + Process("routing at process", "Wait 1", "routing to Exit")
            )
        );

    [Fact]
    public void A_finding_in_a_macro_shows_at_its_use_and_its_definition() =>
        Assert.Equal(
            [3, 12],
            Check(Operation("Wait Slow", "macro Slow = Missing * 2"))
                .Findings.Select(finding => finding.Location.LineNumber)
        );

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("-", "1", "")]
    [InlineData("1+", "1", "")]
    [InlineData("Sqrt(", "1", ")")]
    [InlineData("1 If x Then Wait ", "1", "")]
    [InlineData("1 { Wait ", "1", "}")]
    public void Great_depth_never_overflows_the_stack(string before, string middle, string after) =>
        Assert.InRange(
            Conditions.OnSmallStack(() =>
                new Fixture($"Wait {before.Repeat(50_000)}{middle}{after.Repeat(50_000)}", "a.pmlogic").Findings.Count
            ),
            0,
            30
        );

    [Fact]
    public void Macros_that_double_are_cut_off() =>
        Assert.Equal(
            "limit-exceeded",
            Codes(
                Operation(
                    "Wait M30",
                    "macro M0 = 1\n"
                        + string.Concat(Enumerable.Range(1, 30).Select(n => $"macro M{n} = M{n - 1} + M{n - 1}\n"))
                )
            )
        );

    [Theory]
    [MemberData(nameof(Conditions.EncodingsAndLineEnds), MemberType = typeof(Conditions))]
    public void Encoding_and_line_ends_change_no_finding(string encoding, string lineEnds)
    {
        using var folder = new TempFolder();
        folder.Write(
            Name,
            Conditions.Store(Operation("Inc MATÉRIA Inc Materia", "variable Matéria: integer"), encoding, lineEnds)
        );
        Assert.Equal(
            "main.promodel:3:17: error: 'Materia' is not declared; did you mean 'Matéria'? [undeclared-name]\n",
            folder.Run("check", Name).Output
        );
    }
}
