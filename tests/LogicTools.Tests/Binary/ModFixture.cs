using System.Globalization;

namespace LogicTools.Tests.Binary;

/// <summary>A binary model of any version, put together for a test.</summary>
public sealed class ModFixture(int stamp)
{
    public const int Version2001 = 1101012511;
    public const int Version2005 = 1105120214;
    public const int Version2013 = 1113112319;
    public const int Version2014 = 1114091400;
    public const int Version2020 = 1120021117;

    /// <summary>Where the known files have their padding: after the header, and so after 0 of the tables.</summary>
    public const int AfterHeader = 0;

    public static int[] Stamps { get; } =
    [Version2001, Version2005, 1110091414, 1111092111, Version2013, Version2014, Version2020];

    public string Notes { get; set; } = "";
    public string RunLength { get; set; } = "";
    public string Initialization { get; set; } = "";
    public (DateTime Warmup, DateTime Begin, DateTime End)? Dates { get; set; }

    /// <summary>After how many tables each of the newest versions' three zero bytes stand.</summary>
    public (int First, int Second) Padding { get; set; } = (AfterHeader, AfterHeader);

    public List<ModBytes> Macros { get; } = [];
    public List<ModBytes> ModelParameters { get; } = [];
    public List<ModBytes> Files { get; } = [];
    public List<ModBytes> Arrays { get; } = [];
    public List<ModBytes> Subroutines { get; } = [];
    public List<ModBytes> Streams { get; } = [];
    public List<ModBytes> Variables { get; } = [];
    public List<ModBytes> Attributes { get; } = [];
    public List<ModBytes> Functions { get; } = [];
    public List<ModBytes> Cycles { get; } = [];
    public List<ModBytes> Distributions { get; } = [];
    public List<ModBytes> Entities { get; } = [];
    public List<ModLocation> Locations { get; } = [];
    public List<ModBytes> Arrivals { get; } = [];
    public List<ModBytes> Networks { get; } = [];
    public List<ModBytes> Resources { get; } = [];
    public List<ModBytes> Processes { get; } = [];
    public List<ModBytes> Shapes { get; } = [];
    public List<ModBytes> Shifts { get; } = [];
    public List<ModBytes> Scenarios { get; } = [];
    public List<ModBytes> Views { get; } = [];
    public List<ModBytes> Plots { get; } = [];

    private int Version => stamp / 1_000_000;

    public static byte[] Package(params (string Name, byte[] Bytes)[] files)
    {
        var package = new ModBytes().Byte(0xCF, 0xAB, 0xCD, 0xAB).Noise(8).Integer(files.Length);
        foreach (var (name, bytes) in files)
        {
            package.Raw(name.PadRight(256, '\0').Select(letter => (byte)letter)).Integer(bytes.Length).Noise(20);
        }

        return package.Raw(files.SelectMany(file => file.Bytes)).ToArray();
    }

    public static ModBytes Layer(params ModBytes[] shapes) => new ModBytes().Zeros(2).Noise(9).Rows(shapes);

    public ModBytes Shape(int type) =>
        new ModBytes()
            .Raw("PR"u8.ToArray())
            .Noise(6)
            .Byte(type)
            .Noise(
                type is 12 or 23 or 24 ? 0
                : Version >= 1105 ? 20
                : 16
            );

    public ModBytes Queue(string length, string? conveyorSpeed = null, bool accumulates = true) =>
        new ModBytes()
            .Word(2, 1)
            .Text(conveyorSpeed ?? "stale", length)
            .Zeros(2)
            .Flag(conveyorSpeed is not null)
            .Flag(Version >= 1120 ? [accumulates, accumulates] : [accumulates])
            .Flag(false)
            .Points()
            .Noise(11);

    /// <param name="destination">0 for Exit.</param>
    public ModBytes Routing(
        int output,
        int destination,
        int rule = 1,
        bool startsBlock = true,
        string move = "",
        double probability = 0,
        string condition = "stale",
        string? expression = null
    )
    {
        var row = new ModBytes().Word(destination).Text(condition, expression ?? "stale");
        _ =
            Version >= 1113
                ? row.Text(probability.ToString("F6", CultureInfo.InvariantCulture))
                : row.Raw(BitConverter.GetBytes(probability));
        row.Zeros(6).Text("").Zeros(2).EntityReference(output).Points().Lines(move).Text(startsBlock ? "1" : "stale");
        return row.Flag(destination == 0 && expression is null)
            .Byte(rule)
            .Zeros(2)
            .Flag(expression is not null, startsBlock, false);
    }

    public ModBytes EndOfResource(ModBytes row) => row.Zeros(6).Noise(Version >= 1110 ? 2 : 0);

    public byte[] ToArray()
    {
        var file = Header();
        List<List<ModBytes>> padded = [Macros, Files, Arrays, Subroutines, Streams, Variables];
        Pad(file, AfterHeader);
        foreach (var (index, table) in padded.Index())
        {
            file.Rows(table);
            if (table == Macros && Version < 1111)
            {
                file.Rows(ModelParameters);
            }

            Pad(file, index + 1);
        }

        file.Rows(Attributes).Rows(Functions).Rows(Cycles).Rows(Distributions).Rows(Entities);
        file.Rows([.. Locations.Select((location, position) => location.ToBytes(position))]);
        file.Rows(Arrivals).Rows(Networks).Rows(Resources).Rows(Processes);
        file.Integer(stamp == Version2001 ? 0x19941021 : stamp);
        file.Raw(Layer([.. Shapes]).ToArray()).Raw(Layer().ToArray()).Zeros(2);
        return file.Rows(Shifts).Rows(Scenarios).Rows(Views).Rows(Plots).ToArray();
    }

    private void Pad(ModBytes file, int tablesWritten)
    {
        file.Zeros(Version >= 1114 && Padding.First == tablesWritten ? 3 : 0);
        file.Zeros(Version >= 1120 && Padding.Second == tablesWritten ? 3 : 0);
    }

    private ModBytes Header()
    {
        var file = new ModBytes().Integer(stamp).Noise(16).Text("Gear cell").Lines(Notes);
        file.Text(RunLength, "").Flag(true, Dates is not null).Byte(0x10);
        if (Dates is var (warmup, begin, end))
        {
            file.Date(begin).Date(end).Date(warmup);
        }

        file.Zeros(5).Text(@"C:\Output", "cell.glb", "1", "").Word(2, 4, 2).Zeros(8).Noise(Version >= 1105 ? 13 : 0);
        file.Word(1).Noise(8).Lines(Initialization, "").Noise(53).Zeros(4);
        if (Version >= 1110)
        {
            file.Noise(9).Text("Baseline");
        }

        if (Version >= 1111)
        {
            file.Flag(true);
        }

        return Version >= 1113 ? file.Flag(true).Text("notes.rtf") : file;
    }
}
