using System.Text;

namespace LogicTools.Tests.Models.Engine;

/// <summary>
/// Makes a valid model from a seed: a line of stages that mixes the engine's features. Times are mostly whole, so that
/// many events fall at one instant. The variables together count each entity that is made.
/// </summary>
internal sealed class RandomPlant
{
    private readonly Random random;
    private readonly StringBuilder sketch = new();
    private readonly int stages;

    public RandomPlant(int seed)
    {
        random = new(seed);
        MustDrain = seed % 3 != 0;
        stages = random.Next(2, 6);
        Add($"model {{; run_length: {(MustDrain ? Pick("5000", "") : "400")}; }}".Replace("run_length: ;", ""));
        AddArrivals();
        AddResources();
        for (var stage = 1; stage <= stages; stage++)
        {
            AddStage(stage);
        }

        AddShifts();
    }

    /// <summary>Its arrivals end, and nothing in it can lock, so every entity must leave.</summary>
    public bool MustDrain { get; }

    /// <summary>Some entities take over the time of others, so that the times add up to more than was spent.</summary>
    public bool SharesClocks { get; private set; }

    public string Text => Sketch.Model(sketch.ToString());

    private string Time => Pick("1", "1", "2", "3", "0", "0.5", "E(1.5)");

    private string Priority => Pick("0", "0", "50", "100", "250", "400");

    private void Add(string lines) => sketch.Append(lines).Append('\n');

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private bool Chance(double share) => random.NextDouble() < share;

    private string Sometimes(double share, string text) => Chance(share) ? text : "";

    private void AddArrivals()
    {
        Add("location L0 { capacity: inf }");
        foreach (var type in new[] { "A", "B" })
        {
            var occurrences = MustDrain ? $"occurrences: {random.Next(3, 12)}" : "";
            Add($"arrival {type} at L0 {{; frequency: {Pick("4", "7", "E(6)")}; quantity: {Pick("1", "1", "3")}");
            Add($"{occurrences}; logic {{ Inc n k = Rand(3) }}; }}");
        }

        AddProcess("All at L0", Pick("", "Wait 1"), RoutingFrom(0));
    }

    private void AddResources()
    {
        Add($"network Net {{; type: {Pick("passing", "non_passing")}");
        for (var stage = 0; stage <= stages; stage++)
        {
            Add(Sometimes(MustDrain ? 0 : 0.15, $"node N{stage + 1} {{ capacity: 1 }}"));
            Add($"segment N{stage} to N{stage + 1} {{ distance: {Pick("0", "75", "150")} }}");
            Add($"interface N{stage} at L{stage}");
        }

        Add("interface N0 at Spare; }; location Spare { capacity: inf }; resource Fitter");
        Add("> All at Spare / Wait 1");
        foreach (var name in new[] { "R", "S" })
        {
            Add($"resource {name} {{; units: {Pick("1", "2", "2")}; cost_rate: 6; cost_per_use: 1");
            Add($"resource_search: {Pick("least_utilized", "longest_idle")}; {ResourceDowntimes("")}; }}");
        }

        Add($"resource T {{; units: {Pick("1", "2")}; network: Net; home: N0; return_home: {Pick("yes", "no")}");
        Add($"entity_search: {Pick("oldest", "closest")}; pickup_time: {Pick("0", "30 sec")}");
        Add(Sometimes(0.3, $"park_search N1 {{ nodes: N2, N{stages + 1} }}"));
        Add(
            Sometimes(0.3, $"work_search N1 {{; exclusive: {(MustDrain ? "no" : Pick("no", "yes"))}; locations: L2; }}")
        );
        Add($"{Sometimes(0.3, "off_shift_node: N2")}; {ResourceDowntimes(Sometimes(0.5, "node: N1"))}; }}");
    }

    private string ResourceDowntimes(string node) =>
        Sometimes(0.4, Downtime("clock", "23", node, "Use Fitter For 2"))
        + Sometimes(0.3, Downtime("usage", "6", node, "Get Fitter Wait 1 Free Fitter"));

    private string Downtime(string kind, string frequency, string more, params string[] repairs)
    {
        var priority = kind == "entry" ? "" : $"priority: {Pick("99", "150", "250", "600")}";
        return $"{kind}_downtime {{; first_time: {Pick("1", "3", "5")}; frequency: {frequency}; {priority}; {more}; "
            + $"logic {{ {Pick(["Wait 2", "Wait 0", "Wait E(2)", .. repairs])} }}; }};";
    }

    private void AddStage(int stage)
    {
        var kind = Pick("machine", "machine", "units", "store", "store", "queue", "conveyor");
        var isSingle = kind is "machine" or "units";
        Add($"location L{stage} {{; cost_rate: 6");
        Add(
            kind switch
            {
                "machine" => "",
                "units" => $"units: 2; unit_selection: {Pick("first", "turn", "longest_empty", "random")}",
                "store" => $"capacity: {Pick("2", "3", "inf")}; queuing: {Pick("none", "fifo", "lifo", "by_type")}",
                "queue" => "capacity: 4; queue { length: 150 }",
                _ => $"capacity: {Pick("4", "inf")}; conveyor {{; length: 9; speed: 4; "
                    + $"accumulating: {Pick("yes", "no")}; }}",
            }
        );
        Add(Pick("", "", "incoming: random", "incoming: max_attribute; incoming_attribute: k"));
        Add(Sometimes(0.4, Downtime("clock", Pick("29", "E(40)"), "", "Use R For 2", "Use Fitter, 100 For 1")));
        if (isSingle)
        {
            Add(Sometimes(0.25, Downtime("usage", "5", "", "Use Fitter For 1")));
            Add(Sometimes(0.2, Downtime("entry", "3", "", "Use S For 1")));
            Add(Sometimes(0.25, $"setup_downtime All {{; logic {{ {Pick("Wait 1", "Use Fitter For 1")} }}; }}"));
        }

        var jam = $"priority: {Pick("99", "300")}; logic {{ Wait 1 }}";
        Add($"called_downtime Jam{stage} {{; {jam}; }}; }}");
        AddProcesses(stage, kind);
    }

    private void AddProcesses(int stage, string kind)
    {
        var place = $"L{stage}";
        var ride = kind is "queue" or "conveyor" ? Sometimes(0.5, "Move;") : "";
        var batch = kind == "store" || (kind == "machine" && Chance(0.3)) ? Batch(stage, kind) : "";
        AddProcess($"A at {place}", $"{ride}{Work()};{batch}", RoutingFrom(stage));
        AddProcess($"B at {place}", $"{ride}{Work()};{Sometimes(0.3, Work())}", RoutingFrom(stage));
        AddProcess($"C at {place}", $"{ride}{Work()}", RoutingFrom(stage));
        if (kind is not ("queue" or "conveyor") && Chance(0.2))
        {
            var routing = Sometimes(0.5, "routing { All to Spare }");
            Add($"process B at {place} {{; preemption: yes; operation {{ Wait 1 Free All }}; {routing}; }}");
        }
    }

    private void AddProcess(string head, string operation, string routing) =>
        Add($"> {head} / {operation} / {routing}");

    private string Work()
    {
        var priority = Priority;
        string[] safe =
        [
            "",
            $"Wait {Time}",
            $"Wait {Time}",
            $"Use R, {priority} For {Time}",
            $"Use T, {priority} For {Time}",
            $"Use 2 S, {priority} For {Time}",
            $"Use R, {priority} For {Time} And S, {priority} For {Time}",
            $"Use R, {priority} For {Time} Or T, {priority} For {Time}",
            $"Get S, {priority} Wait {Time} Free S",
            $"Jointly Get R, {priority} And T, {priority} Wait {Time} Free All",
        ];
        string[] risky =
        [
            "Wait Until n > 20",
            $"Get R, {priority} Wait 1 Get S, {Priority} Wait 1 Free All",
            $"Get S, {priority} Wait 1 Use R, {Priority} For 1 Free All",
        ];
        return Pick(MustDrain ? safe : [.. safe, .. risky]);
    }

    /// <summary>What ends the operation of an A.</summary>
    private string Batch(int stage, string kind)
    {
        string[] safe =
        [
            "",
            "",
            "Inc n, 2 Split 2 As C",
            "Inc n Create 1 As C",
            "Load",
            "Rename",
            "Send",
            "Down",
            "Group 1 Wait 1 Ungroup",
        ];
        string[] risky =
            kind == "store" ? ["Accum 2", "Combine 2 Inc n", "Group 2 Wait 1", "Match k", "Join"] : ["Join"];
        var batch = Pick(MustDrain ? safe : [.. safe, .. risky]);
        switch (batch)
        {
            case "Rename":
                SharesClocks = true;
                return "Inc n Rename As C";
            case "Down":
                return $"Down Jam{stage} Wait {Time}";
            case "Send":
                AddBin(stage, $"C to L{stage} by send");
                return $"Send 1 C To L{stage}, {Priority}";
            case "Load" or "Join":
                AddBin(stage, $"C to L{stage} by {batch.ToLowerInvariant()} {{ Move For 1 }}");
                return batch == "Join" ? "Join 1 C" : $"Load 2 In 3 Wait 1 {Sometimes(0.5, "Unload 2")}";
            default:
                return batch;
        }
    }

    private void AddBin(int stage, string route)
    {
        Add($"location Bin{stage} {{ capacity: inf }}");
        Add($"arrival C at Bin{stage} {{; frequency: 9; occurrences: 3; logic {{ Inc n }}; }}");
        AddProcess($"C at Bin{stage}", "", MustDrain ? $"{route}; C to Spare by alt" : route);
    }

    private string RoutingFrom(int stage)
    {
        if (stage == stages)
        {
            return "All to Exit";
        }

        var move = Pick("", "", "{ Move For 1 }", "{ Move On Net }", "{ Move With R For 1 Then Free }", "T", "T");
        move = move == "T" ? $"{{ Move With T, {Priority} Then Free }}" : move;
        var onward = $"All to L{stage + 1}, {Priority}";
        return random.Next(10) switch
        {
            0 => $"{onward} {move}; All to Spare by {Pick("alt", "backup")}",
            1 => $"{onward} by turn {move}; All to L{stages} by turn",
            2 when !MustDrain && stage > 1 => $"{onward} by probability 0.7 {move}; All to L1 by probability 0.3",
            3 => $"new_entity: yes; C to Spare {{ Inc n }} | {onward} {move}",
            4 => Doubled(onward),
            _ => $"{onward} {move}",
        };
    }

    /// <summary>Two pieces leave for one entity, so each counts as half of one that is made.</summary>
    private string Doubled(string route)
    {
        SharesClocks = true;
        return $"quantity: 2; {route} {{ Inc x, 0.5 }}";
    }

    private void AddShifts()
    {
        Add("calendar Early {; work mon from 0:00 to 0:30; break mon from 0:10 to 0:14; work mon from 0:50 to 24:00");
        Add("work tue-sun from 0:00 to 24:00; }");
        Add("calendar Late {; work mon from 0:30 to 1:10; work mon from 1:30 to 24:00");
        Add("work tue-sun from 0:00 to 24:00; }");
        string[] members = ["resource R { units: 1 }", "resource S", "resource T", "location L1", "location L2"];
        foreach (var member in members.Where(_ => Chance(0.3)))
        {
            Add($"shift {{; calendar {Pick("Early", "Early", "Late")}; {member}");
            Add($"end_priority: {Pick("99", "150", "999")}; break_start_priority: {Pick("99", "300")}");
            Add($"{Sometimes(0.3, $"off_shift {{ {Pick("Wait 3", "Use Fitter For 3")} }}")}; }}");
        }
    }
}
