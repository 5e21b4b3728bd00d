using LogicTools.ProModel;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Automation;

namespace LogicTools.Tests.Models;

public class ModelDataTests
{
    private const string Cell = """
        // The cell.
        macro   Staff = 1   // on the day shift
        entity Bar
        location Saw   { capacity: 2 } // odd layout
        process Bar at Saw {
          operation {
            Wait 1 // cutting
          }
          // Most are good.
          routing {
            Bar   to   Exit by probability 0.9
            Bar to Saw by probability 0.1 // rework
          }
        }

        """;

    private static IModelData Open(string text = Cell) => new ProModelLanguage().Open(new("m.promodel", text))!;

    private static IEnumerable<(int[] Path, Table Table)> Numbered(Table owner, int[] above) =>
        owner.Children.SelectMany(table =>
            table.Number == 0
                ? Numbered(table, above)
                : Numbered(table, [.. above, table.Number]).Prepend(([.. above, table.Number], table))
        );

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void What_is_not_touched_keeps_its_comments_and_layout(string newLine)
    {
        var data = Open(Cell.ReplaceLineEndings(newLine));
        data.SetMacro("staff", "2");
        data.SelectRow(1, "saw");
        data.Write(1, 3, "inf");
        data.Append(2);
        data.Write(2, 2, "Rod");
        data.SelectRow(19, 1);
        data.SelectRow(20, 2);
        data.Write(20, 15, "Move For 1");
        var expected = Cell.Replace("= 1", "= 2")
            .Replace(": 2", ": inf")
            .Replace("entity Bar", "entity Bar\nentity Rod")
            .Replace(
                "Bar to Saw by probability 0.1 // rework",
                "// rework\n    Bar to Saw by probability 0.1 {\n      Move For 1\n    }"
            );
        Assert.Equal(expected.ReplaceLineEndings(newLine), data.Text);
    }

    [Fact]
    public void Every_field_of_every_table_can_be_set_and_is_read_back_from_the_text()
    {
        foreach (
            var (path, table) in Numbered(Tables.Root, [])
                .Where(each => each.Table.Number is not (56 or 38 or 39 or 40))
        )
        {
            var data = Open("");
            Array.ForEach(path.Where(number => number != 18).ToArray(), data.Append);
            var values = table
                .Fields.Where(field => field.Number > 0)
                .ToDictionary(
                    field => field.Number,
                    field =>
                        field.Choices.Count > 0 ? field.Choices[1].Code
                        : table.Number == 17 || (table.Number, field.Number) == (1, 4) ? 7
                        : (object)$"v{field.Number}"
                );
            foreach (var (field, value) in values)
            {
                if (value is int number)
                {
                    data.Write(table.Number, field, number);
                }
                else
                {
                    data.Write(table.Number, field, (string)value);
                }
            }

            var again = Open(data.Text);
            Array.ForEach(path, number => again.SelectRow(number, 1));
            Assert.Equal(
                values,
                values.ToDictionary(
                    each => each.Key,
                    each =>
                        each.Value is int
                            ? again.Read<int>(table.Number, each.Key)
                            : (object)again.Read<string>(table.Number, each.Key)
                )
            );
        }
    }

    [Fact]
    public void Every_record_can_be_saved_as_soon_as_it_is_added()
    {
        foreach (var (path, table) in Numbered(Tables.Root, []).Where(each => each.Table.Number is not (18 or 56)))
        {
            var data = Open("");
            Array.ForEach(path, data.Append);
            var again = Open(data.Text);
            Array.ForEach(path, number => again.SelectRow(number, 1));
            data.Delete(table.Number);
            Assert.Equal((1, 0), (again.Count(table.Number), data.Count(table.Number)));
        }
    }

    [Fact]
    public void Routes_are_one_list_that_splits_into_blocks()
    {
        var data = Open();
        data.SelectRow(19, 1);
        data.SelectRow(20, 2);
        Assert.Equal((0, 0.1), (data.Read<int>(20, 9), data.Read<double>(20, 13)));
        data.Write(20, 9, 1);
        data.Write(20, 11, "3");
        data.Write(20, 12, 10);
        data.Write(20, 14, "Staff > 1");
        Assert.Matches(
            @"0\.9\n(.*\n)?  }\n  routing {\n    quantity: 3\n    Bar to Saw by condition Staff > 1\n",
            data.Text
        );
        Assert.Contains("// rework", data.Text);
    }

    [Fact]
    public void Options_lists_references_and_parameters_are_as_the_manual_has_them()
    {
        var data = Open(
            "macro Gap = 5 { parameter: \"Gap\" }\nlocation P\nlocation Q\nnetwork Net {\n"
                + "  segment N1 to N2\n  segment N3 to N1\n}\n"
        );
        data.Write(23, 3, "1.5");
        data.Write(23, 23, 3);
        Array.ForEach([7, 38, 4, 33, 58, 22], data.Append);
        data.Write(38, 10, 2);
        data.Write(58, 3, "Q");
        data.Insert(58);
        data.Write(58, 3, "P");
        data.SelectRow(56, "Gap");
        data.Write(56, 1, data.Read<string>(56, 1) + "0");
        data.SelectRow(3, 1);
        data.Append(53);
        data.Write(53, 1, "N1");
        data.Write(53, 2, 2);
        Assert.All(
            [
                "run_length: 1.5 hr",
                "clock_precision: 0.01 min",
                "shift {\n  location Q",
                "locations: P, Q",
                "set Gap = 50",
                "mapping N1 to N3",
            ],
            part => Assert.Contains(part, data.Text)
        );
        Assert.Equal(
            ("1.5", 3, 2, 1),
            (data.Read<string>(23, 3), data.Read<int>(23, 23), data.Read<int>(53, 2), data.Read<int>(18, 8))
        );
    }

    [Theory]
    [InlineData(1, 2, "Two words")]
    [InlineData(1, 3, "1 } entity Extra {")]
    [InlineData(19, 4, "}\nentity Extra {")]
    [InlineData(19, 4, "/* open")]
    public void A_value_that_would_damage_the_file_is_refused(int table, int field, string value)
    {
        var data = Open();
        data.SelectRow(table, 1);
        Assert.Equal(
            ResultCode.ValueNotApplicable,
            Assert.Throws<AutomationException>(() => data.Write(table, field, value)).Code
        );
        Assert.Equal(Cell, data.Text);
    }

    [Fact]
    public void A_merge_tags_every_name_or_refuses_a_clash()
    {
        Assert.Contains("process Bar_2 at Saw_2 {", Open().MergedWith(Open(), name => name + "_2"));
        Assert.Equal(
            "entity Bar\n\nlocation Bin\n",
            Open("entity Bar\n").MergedWith(Open("entity Bar\nlocation Bin\n"), name => name)
        );
        Assert.Contains(
            "both models have 'Staff'",
            Assert.Throws<AutomationException>(() => Open().MergedWith(Open(), name => name)).Message
        );
    }
}
