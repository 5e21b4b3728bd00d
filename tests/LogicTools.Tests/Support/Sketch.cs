namespace LogicTools.Tests.Support;

/// <summary>
/// A model in few words. Entities A to C, attributes, variables and an array are there already, and <c>Say</c> prints
/// who is where when. <c>;</c> breaks a line. A line <c>&gt; A at P / operation / routes</c> is a process; with no
/// routes it leads to Exit, and with <c>-</c> nowhere.
/// </summary>
public static class Sketch
{
    private const string Common = """
        entity A { length: 2 }
        entity B
        entity C
        attribute k: integer
        variable n: integer
        variable x: real
        array Grid: real[2, 3]
        macro Say = Display Ent(Entity()) $ ObjectID() $ " " $ Loc(Location()) $ " " $ Clock()
        macro Now = Display Clock()

        """;

    public static string Model(string sketch) =>
        string.Concat(
            sketch
                .Split('\n')
                .Select(line =>
                    line.TrimStart() is ['>', .. var process] && process.Split(" / ") is var parts
                        ? ModelSource.Process(
                            parts[0],
                            (parts.ElementAtOrDefault(1) ?? "").Replace(';', '\n'),
                            parts.ElementAtOrDefault(2) switch
                            {
                                null => "All to Exit",
                                "-" => "",
                                var routes => routes,
                            }
                        )
                        : line.Replace(';', '\n') + "\n"
                )
        ) + Common;

    public static Outcome Run(string sketch, params string[] options) =>
        TempFolder.RunFixture(Model(sketch), ModelSource.Name, options);

    public static Statistics Results(string sketch, params string[] options) =>
        Statistics.Of(Model(sketch), ModelSource.Name, options);

    /// <summary>What it prints, with commas between the lines.</summary>
    public static string Timeline(string sketch, params string[] options) =>
        Results(sketch, options).Printed.TrimEnd().Replace("\n", ", ");

    public static void AssertTimeline(string expected, string sketch) => Assert.Equal(expected, Timeline(sketch));
}
