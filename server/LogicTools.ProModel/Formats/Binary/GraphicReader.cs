namespace LogicTools.ProModel.Formats.Binary;

/// <summary>What the graphic of a queue or a conveyor says about its location.</summary>
internal sealed record StoredQueue(
    StoredText Speed,
    StoredText Length,
    bool IsConveyor,
    bool Accumulates,
    bool IsWidthwise
)
{
    /// <summary>The newest version has a byte beside <see cref="Accumulates"/> that may be the real one.</summary>
    public bool MayAccumulateOtherwise { get; init; }
}

/// <summary>The size of one of the numbered pictures of an entity or a resource.</summary>
internal sealed record StoredLook(StoredText Width, StoredText Length);

/// <summary>Walks the graphics of a row. Most are only drawn, but a queue's and a conveyor's hold their data.</summary>
internal static class GraphicReader
{
    private const int QueueType = 2;
    private const int TextType = 5;
    private const int PointSize = 8;

    /// <summary>Returns the queue or conveyor among them, if there is one.</summary>
    public static StoredQueue? ReadAll(ModInput input)
    {
        StoredQueue? queue = null;
        input.Bytes.Each(() => queue = Read(input) ?? queue);
        return queue;
    }

    public static List<StoredLook> ReadLooks(ModInput input) =>
        input.Bytes.List(() =>
        {
            ReadAll(input);
            return new StoredLook(input.Bytes.Text(), input.Bytes.Text());
        });

    public static void SkipPoints(ByteReader bytes) => bytes.SkipEach(PointSize);

    private static StoredQueue? Read(ModInput input)
    {
        var bytes = input.Bytes;
        var type = bytes.WordCode();
        if (type.Value == QueueType)
        {
            return ReadQueue(input);
        }

        if (type.Value == TextType)
        {
            bytes.Skip(60);
            _ = bytes.Text();
        }

        bytes.Skip(
            type.Value switch
            {
                1 => 34, // An icon.
                3 => 41, // A gauge or a tank.
                4 => 95, // A counter.
                TextType => 46,
                6 or 7 => 8, // A status light, or an entity spot.
                8 => 16, // A region.
                _ => throw bytes.Unknown(type, "type of a graphic"),
            }
        );
        return null;
    }

    private static StoredQueue ReadQueue(ModInput input)
    {
        var bytes = input.Bytes;
        bytes.Skip(2); // The style.
        var speed = bytes.Text();
        var length = bytes.Text();
        bytes.Zeros(2);
        var isConveyor = bytes.Flag();
        bool? neighbour = input.Version.HasQueueFlag ? bytes.Byte() != 0 : null;
        var accumulates = bytes.Flag();
        var isWidthwise = bytes.Flag();
        SkipPoints(bytes);
        bytes.Skip(11);
        return new(speed, length, isConveyor, accumulates, isWidthwise)
        {
            MayAccumulateOtherwise = neighbour == !accumulates,
        };
    }
}
