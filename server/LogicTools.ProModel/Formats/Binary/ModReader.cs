using LogicTools.Core.Text;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Reads a <c>.mod</c> file into the records of a <c>.promodel</c> file.
/// <para>
/// The file is its tables one after another, with no tags, offsets or lengths. So one byte misunderstood derails all
/// that follows, and each reader checks what it can on the way. A second stamp closes the tables, and shows that all
/// went well. After it come the background drawing, the shifts and the scenarios.
/// </para>
/// <para>
/// Each field that can be edited leaves a <see cref="FieldSite"/>, through which <see cref="ModSplicer"/> saves it.
/// </para>
/// </summary>
internal static class ModReader
{
    /// <exception cref="DerailedException">The file cannot be read.</exception>
    public static StoredModel Read(ReadOnlyMemory<byte> file)
    {
        var version = new ModVersion(new ByteReader(file).Integer());
        if (!version.IsKnown)
        {
            var cause = $"the format's version is {version.Stamp}, which LogicTools does not know";
            throw new DerailedException("the header", 0, cause);
        }

        var readings = ReadEachWay(file, version);
        var model = readings[0];
        if (readings.Count > 1)
        {
            model.WhyReadOnly = "its first tables can be read in more than one way";
            model.AddDoubt(
                $"{model.WhyReadOnly}; compare its macros, files, arrays, subroutines and streams with ProModel's"
            );
        }

        return model;
    }

    private static List<StoredModel> ReadEachWay(ReadOnlyMemory<byte> file, ModVersion version)
    {
        List<StoredModel> readings = [];
        HashSet<string> tried = [];
        DerailedException? furthest = null;
        foreach (var padding in Padding.Candidates(version))
        {
            var input = new ModInput(new(file), version);
            try
            {
                var header = new HeaderReader(input);
                header.Read(padding);
                var declarations = new DeclarationReader(input);
                declarations.ReadFirstTables(padding);

                // Among empty tables, zeros read alike wherever they are taken to be.
                if (!version.HasFirstPadding || tried.Add($"{input.Bytes.Offset} {input.Model.ToText()}"))
                {
                    header.AddRunLengths();
                    declarations.ReadLaterTables();
                    ReadRest(input);
                    declarations.NameShiftFiles();
                    readings.Add(input.Model);
                }
            }
            catch (DerailedException error)
            {
                furthest = furthest is null || error.Offset > furthest.Offset ? error : furthest;
            }
        }

        if (readings.Count == 0)
        {
            throw furthest!;
        }

        return readings;
    }

    private static void ReadRest(ModInput input)
    {
        input.Table("Entities", new EntityReader(input).Read);
        new LocationReader(input).ReadTable();
        input.Table("Arrivals", new ArrivalReader(input).Read);
        input.Table("Path Networks", new NetworkReader(input).Read);
        input.Table("Resources", new ResourceReader(input).Read);
        input.Table("Processing", new ProcessReader(input).Read);
        var stamp = input.Bytes.IntegerCode();
        if (stamp.Value != input.Version.ClosingStamp)
        {
            throw input.Bytes.Derailed(stamp.Offset, "the stamp that closes the tables is missing");
        }

        ReadTail(input);
    }

    // The tables are sound by now, so a model that derails here can still be checked.
    private static void ReadTail(ModInput input)
    {
        var records = input.Root.Record.Children;
        var soundCount = records.Count;
        try
        {
            new TailReader(input).Read();
        }
        catch (DerailedException error)
        {
            records.RemoveRange(soundCount, records.Count - soundCount);
            var cause = Wording.Printable(error.Message);
            input.Model.WhyReadOnly = $"its end could not be read: {cause}";

            // A shift needs a calendar file.
            var mayHaveShifts = input.Files.Exists(file => file?.Record.Word("type") == "shift");
            var effect = mayHaveShifts ? "; shifts change the results, so the model is not run without them" : "";
            input.Model.AddDoubt(
                $"any shift assignments and scenarios are missing, because {cause}{effect}",
                stopsRun: mayHaveShifts
            );
        }
    }
}
