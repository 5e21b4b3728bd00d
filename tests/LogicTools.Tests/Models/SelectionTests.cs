using CsCheck;
using LogicTools.Runtime.Scheduling;

namespace LogicTools.Tests.Models;

/// <summary>Which of those that wait is taken next.</summary>
public class SelectionTests
{
    /// <summary>Four come to P at once, with k = 3, 1, 4 and 2.</summary>
    private const string Four =
        "location P { capacity: 9 }; arrival A at P {; quantity: 4; logic { Inc n k = 3 * n Mod 5 }; }\n";

    [Theory]
    [InlineData("min_attribute", "3, 1, 2, 4")]
    [InlineData("max_attribute", "3, 4, 2, 1")]
    public void A_resource_serves_by_attribute(string rule, string order) =>
        Assert.Equal(
            order,
            Sketch.Timeline(
                $"{Four}resource R {{; entity_search: {rule}; search_attribute: k; }}\n"
                    + "> A at P / Use R For 1 Display k"
            )
        );

    // The Load's condition turns the signs round at time 1, while those with k = 1, 4 and 2 wait for Q.
    [Fact]
    public void An_attribute_that_changes_during_the_wait_counts_as_it_is_now() =>
        Assert.Equal(
            "3, -1, -2, -4",
            Sketch.Timeline(
                $"{Four}location Q {{; incoming: max_attribute; incoming_attribute: k; }}; location Dock\n"
                    + "arrival B at Dock { first_time: 1 }\n"
                    + "subroutine Negate(): integer {; k = 0 - k; Return 0; }\n"
                    + "> A at P /  / A to Dock by load; A to Q by alt\n"
                    + "> B at Dock / Load 1 Iff Negate() = 1 In 1\n"
                    + "> A at Q / Display k Wait 5"
            )
        );

    // Of the 4,000 that wait, half are B. The first 2,000 to go are a fair sample: 1,000 with a deviation of 16.
    [Fact]
    public void The_random_rule_gives_each_the_same_chance() =>
        Sketch
            .Results(
                "location P { capacity: inf }; location Q { incoming: random }\n"
                    + "arrival A at P { quantity: 2001 }; arrival B at P { quantity: 2000 }\n"
                    + "> All at P /  / All to Q\n> All at Q / Wait 1",
                "--run-length",
                "2001.5"
            )
            .AssertNear(1000, 0.06, "B", "exits");

    [Fact]
    public void A_ranking_picks_what_a_look_at_each_would()
    {
        var waiter = Gen.Select(Gen.Int[0, 2], Gen.Int[0, 3], Gen.Int[0, 3], Gen.Bool);
        waiter
            .Array[1, 40]
            .Check(
                200,
                drawn =>
                {
                    var list = new WaitList<Waiter>();
                    var ranking = new Ranking<Waiter>(list, each => each.Group, each => each.Order);
                    foreach (var (serial, (priority, group, order, mayGo)) in drawn.Index())
                    {
                        list.Add(new Waiter(group, order, mayGo).Ticket, priority, serial);
                    }

                    while (list.First is { } first)
                    {
                        var expected = list
                            .Holders.Where(each => each.Ticket.Priority == first.Priority && each.MayGo)
                            .MinBy(each => each.Rank);
                        Assert.Same(expected, ranking.Best(first.Priority, each => each.Rank, each => each.MayGo));
                        (expected?.Ticket ?? first).Withdraw();
                    }
                }
            );
    }

    private sealed class Waiter
    {
        public Waiter(int group, int order, bool mayGo)
        {
            Group = group;
            Order = order;
            MayGo = mayGo;
            Ticket = new(this);
        }

        public int Group { get; }
        public int Order { get; }
        public bool MayGo { get; }
        public Ticket<Waiter> Ticket { get; }
        public double Rank => Order + (Group % 2);
    }
}
