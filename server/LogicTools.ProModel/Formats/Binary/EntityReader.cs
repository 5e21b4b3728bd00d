namespace LogicTools.ProModel.Formats.Binary;

internal sealed class EntityReader(ModInput input)
{
    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var entity = input.Root.Add("entity");
        entity.Named(bytes.Text());
        entity.Notes(bytes.Lines());
        bytes.Zeros(4);
        entity.Text("speed", bytes.Text());
        AddSizes(entity, GraphicReader.ReadLooks(input));
        entity.Text("initial_cost", bytes.Text());
        bytes.Zeros(2);
        bytes.Skip(2);
        bytes.Position(input.Entities.Count);
        bytes.Zeros(2);
        entity.Choice("stats", bytes.WordCode());
        input.Entities.Add(entity);
    }

    // The first picture's size is the entity's own. Another is shown only when its size differs.
    private static void AddSizes(Row entity, List<StoredLook> looks)
    {
        foreach (var (index, look) in looks.Index())
        {
            var sized = entity;
            if (look.Length.Value != looks[0].Length.Value || look.Width.Value != looks[0].Width.Value)
            {
                sized = entity.Add("graphic");
                sized.Show("number", Row.Number(index + 1));
            }

            sized.Measure("length", look.Length);
            sized.Measure("width", look.Width);
        }
    }
}
