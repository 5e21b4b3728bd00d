namespace LogicTools.Tests.Models.Engine;

/// <summary>Shifts and breaks. The clock starts on a Monday at 0:00, and each figure is worked out by hand.</summary>
public class ShiftTests
{
    /// <summary>R.1 works from 100 to 120, and R.2 does the other 30 from 180.</summary>
    [Fact]
    public void Another_unit_carries_the_work_on() =>
        Sketch.AssertTimeline(
            "210",
            """
            calendar Early {; work mon from 0:00 to 2:00; }; calendar Late {; work mon from 3:00 to 5:00; }
            model { run_length: 8 hr }; location P
            resource R { units: 2 }; arrival A at P { first_time: 100 }
            shift {; end_priority: 100; calendar Early; resource R { units: 1 }; }
            shift {; calendar Late; resource R { units: 2 }; }
            > A at P / Get R Wait 50 Free R Now
            """
        );

    [Fact]
    public void After_a_break_the_same_unit_goes_on() =>
        Sketch.AssertTimeline(
            "100",
            """
            calendar Week {; work mon from 0:00 to 8:00; break mon from 1:00 to 1:30; }
            model { run_length: 8 hr }; location P; resource R { units: 2 }; arrival A at P
            shift {; break_start_priority: 100; calendar Week; resource R { units: 1 }; }
            > A at P / Use R For 70 Now
            """
        );

    [Fact]
    public void Two_shift_records_add_up()
    {
        var results = Sketch.Results(
            """
            calendar Early {; work mon from 0:00 to 2:00; }; calendar Late {; work mon from 3:00 to 5:00; }
            model { run_length: 8 hr }; location P
            resource R
            shift {; calendar Early; resource R; location P; }; shift {; calendar Late; resource R; }
            """
        );

        Assert.Equal([240], results.Row("R", "scheduled_time"));
        Assert.Equal([120], results.Row("P", "scheduled_time"));
    }

    [Fact]
    public void The_break_of_one_record_holds_within_another()
    {
        var results = Sketch.Results(
            """
            calendar Week {; work mon from 0:00 to 8:00; break mon from 1:00 to 1:30; }
            calendar Always {; work mon-sun from 0:00 to 24:00; }; model { run_length: 10 hr }; resource R; location P
            shift {; calendar Always; resource R; }; shift {; calendar Week; resource R; }
            """
        );

        Assert.Equal([570], results.Row("R", "scheduled_time"));
    }

    [Fact]
    public void Preempted_shift_logic_goes_on_after_its_wait() =>
        Sketch.AssertTimeline(
            "135",
            """
            calendar Early {; work mon from 0:00 to 2:00; }; calendar Late {; work mon from 3:00 to 5:00; }
            model { run_length: 8 hr }; location P
            resource R; arrival A at P { first_time: 130 }
            shift {; calendar Early; resource R; off_shift { Wait 100 Now }; }
            > A at P / Use R, 200 For 5
            """
        );

    /// <summary>R is called in for 30 min after its shift of 120.</summary>
    [Fact]
    public void Work_off_shift_is_use_but_no_scheduled_time()
    {
        var results = Sketch.Results(
            """
            calendar Early {; work mon from 0:00 to 2:00; }; shift {; calendar Early; resource R; }
            model { run_length: 8 hr }; location P; resource R; arrival A at P { first_time: 200 }
            > A at P / Use R, 200 For 30
            """
        );

        Assert.Equal([120, 25, 20, 80], results.Row("R", "scheduled_time utilization_pct in_use_pct idle_pct"));
    }
}
