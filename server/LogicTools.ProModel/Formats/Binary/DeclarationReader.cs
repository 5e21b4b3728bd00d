using LogicTools.Core.Files;
using LogicTools.ProModel.Lexing;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Reads the tables that come before the entities: from macros to distributions.</summary>
internal sealed class DeclarationReader(ModInput input)
{
    private const int NumericRange = 2;
    private const int AnyText = 3;
    private const int NoRange = 255;

    private readonly ByteReader bytes = input.Bytes;

    /// <summary>Those among which the newest versions have their padding.</summary>
    public void ReadFirstTables(Padding padding)
    {
        input.Table("Macros", ReadMacro);
        padding.Skip(bytes, PaddingPoint.AfterMacros);
        if (!input.Version.HasBaselineFlag)
        {
            input.Table("Model Parameters", new ScenarioReader(input).ReadModelParameters);
        }

        input.Table("External Files", ReadFile);
        padding.Skip(bytes, PaddingPoint.AfterFiles);
        input.Table("Arrays", ReadArray);
        padding.Skip(bytes, PaddingPoint.AfterArrays);
        input.Table("Subroutines", ReadSubroutine);
        padding.Skip(bytes, PaddingPoint.AfterSubroutines);
        input.Table("Streams", ReadStream);
        padding.Skip(bytes, PaddingPoint.AfterStreams);
        input.Table("Variables", ReadVariable);
        padding.Skip(bytes, PaddingPoint.AfterVariables);
    }

    public void ReadLaterTables()
    {
        input.Table("Attributes", ReadAttribute);
        input.Table("Table Functions", ReadFunction);
        input.Table("Arrival Cycles", ReadCycle);
        input.Table("User Distributions", ReadDistribution);
    }

    /// <summary>Shifts name their files, which mostly have no ID in ProModel. All other names must be known.</summary>
    public void NameShiftFiles()
    {
        var taken = input
            .Root.Record.Descendants.Where(record => record.Table.Declares is not null)
            .Select(record => record.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var file in input.Files.OfType<Row>().Where(file => file.Name == ""))
        {
            var fileName = Paths.Split(file.Record.Text("path") ?? "").LastOrDefault() ?? "";
            var stem = Path.GetFileNameWithoutExtension(fileName)
                .Take(60)
                .Select(letter => Lexer.IsNamePart(letter) ? letter : '_');
            var name = $"{(file.Record.Word("type") == "shift" ? "Shift" : "File")}_{string.Concat(stem)}";
            var unique = name;
            for (var copy = 2; !taken.Add(unique); copy++)
            {
                unique = $"{name}_{copy}";
            }

            file.Show("name", unique);
        }

        input.CalendarUses.ForEach(use => use.Calendar.Show("name", use.File.Name));
    }

    private Row AddNamed(string table)
    {
        var row = input.Root.Add(table);
        row.Named(bytes.Text());
        return row;
    }

    private void ReadMacro()
    {
        var macro = AddNamed("macro");
        input.Macros.Add(macro);
        macro.Logic("text", bytes.Lines());
        if (bytes.WordFlag())
        {
            ReadScenarioParameter(macro);
        }

        macro.Flag("resource_group", bytes.Flag());
    }

    private void ReadScenarioParameter(Row macro)
    {
        macro.Text("parameter", bytes.Text());
        macro.Text("prompt", bytes.Text());
        bytes.Zeros(2);
        var minimum = bytes.Text();
        var maximum = bytes.Text();
        var kind = bytes.WordCode();
        if (kind.Value == NumericRange)
        {
            macro.Text("minimum", minimum);
            macro.Text("maximum", maximum);
        }
        else if (kind.Value is not (AnyText or NoRange))
        {
            throw bytes.Unknown(kind, "kind of a scenario parameter");
        }
    }

    private void ReadFile()
    {
        var id = bytes.Text();
        var path = bytes.Text();
        var prompt = bytes.Text();
        var notes = bytes.Lines();
        var type = bytes.WordCode();
        bytes.Skip(16); // Its time and size when ProModel last saw it.
        if (type.Value == 0)
        {
            input.Files.Add(null);
            return;
        }

        var file = input.Root.Add("file");
        input.Files.Add(file);
        if (id.Value != "")
        {
            file.Named(id);
        }

        file.Type(type);
        file.Text("path", path);
        file.Text("prompt", prompt);
        file.Notes(notes);
    }

    private void ReadArray()
    {
        var array = AddNamed("array");
        var sizes = bytes.List(() =>
        {
            var size = bytes.Integer();
            bytes.Skip(4); // The stride.
            return Row.Number(size);
        });
        array.Show("dimensions", string.Join(", ", sizes));
        array.Notes(bytes.Lines());
        bytes.Skip(4); // The number of cells.
        array.Type(bytes.WordCode());
        var import = input.Find(input.Files, bytes.WordCode(), "external file");
        var export = input.Find(input.Files, bytes.WordCode(), "external file");
        ReadRange(array, "export", export);
        ReadRange(array, "import", import);
        bytes.Zeros(4, "an import from a database");
        bytes.Skip(13);
    }

    private void ReadRange(Row array, string direction, Row? file)
    {
        array.Show(direction, file?.Record.Text("path"));
        foreach (var part in (string[])["sheet", "start", "end"])
        {
            var text = bytes.Text();
            if (file is not null)
            {
                array.Text($"{direction}_{part}", text);
            }
        }
    }

    private void ReadSubroutine()
    {
        var subroutine = AddNamed("subroutine");
        subroutine.Logic("logic", bytes.Lines());
        bytes.Each(() =>
        {
            var parameter = subroutine.Add("parameter");
            parameter.Named(bytes.Text());
            parameter.Type(bytes.WordCode());
        });
        subroutine.Type(bytes.WordCode());
    }

    private void ReadStream()
    {
        var stream = input.Root.Add("stream");
        stream.Show("number", Row.Number(bytes.Word()));
        stream.Show("seed", Row.Number(bytes.Word()));
        bytes.Zeros(3, "a stream that is reset");
    }

    private void ReadVariable()
    {
        var variable = AddNamed("variable");
        variable.Text("initial", bytes.Text());
        variable.Notes(bytes.Lines());
        GraphicReader.ReadAll(input);
        variable.Type(bytes.WordCode());
        variable.Choice("stats", bytes.ByteCode());
        variable.Choice("basis", bytes.ByteCode(), unset: 0);
    }

    private void ReadAttribute()
    {
        var attribute = AddNamed("attribute");
        input.Attributes.Add(attribute);
        attribute.Notes(bytes.Lines());
        attribute.Choice("class", bytes.WordCode());
        attribute.Type(bytes.WordCode());
    }

    private void ReadFunction() => ReadPoints(AddNamed("function"), "argument", "value");

    private void ReadCycle()
    {
        var cycle = AddNamed("cycle");
        input.Cycles.Add(cycle);
        ReadPoints(cycle, "value", "time");
        cycle.Flag("cumulative", bytes.Flag());
        cycle.Choice("type", bytes.ByteCode());
    }

    private void ReadDistribution()
    {
        var distribution = AddNamed("distribution");
        ReadPoints(distribution, "percent", "value");
        distribution.Flag("cumulative", bytes.Flag());
        distribution.Choice("type", bytes.WordCode());
    }

    private void ReadPoints(Row table, string firstField, string secondField) =>
        bytes.Each(() =>
        {
            var first = bytes.Text();
            var second = bytes.Text();

            // ProModel's editor keeps a row that was begun and never filled.
            if (!string.IsNullOrWhiteSpace(first.Value + second.Value))
            {
                var point = table.Add("point");
                point.Text(firstField, first);
                point.Text(secondField, second);
            }
        });
}
