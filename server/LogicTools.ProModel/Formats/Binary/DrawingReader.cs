namespace LogicTools.ProModel.Formats.Binary;

/// <summary>Walks the background drawing. It has no length, so each shape must be measured to get past it.</summary>
internal sealed class DrawingReader(ModInput input)
{
    private const int DeepestGroup = 100;
    private const int Text = 6;
    private const int WindowsMetafile = 12;
    private const int Bitmap = 13;
    private const int Group = 16;
    private const int EnhancedMetafile = 23;
    private const int Png = 24;
    private const int BoundsSize = 16;

    private readonly ByteReader bytes = input.Bytes;

    public void Skip()
    {
        bytes.Table = "the background graphics";
        SkipLayer(depth: 0);
        SkipLayer(depth: 0);
        bytes.Zeros(2);
    }

    private void SkipLayer(int depth)
    {
        if (depth > DeepestGroup)
        {
            throw bytes.Derailed(bytes.Offset, $"groups of shapes are nested more than {DeepestGroup} deep");
        }

        bytes.Zeros(2);
        bytes.Skip(9);
        bytes.Each(() => SkipShape(depth));
    }

    private void SkipShape(int depth)
    {
        Expect("PR"u8, "a shape");
        bytes.Skip(6);
        var type = bytes.ByteCode();
        if (type.Value is WindowsMetafile or EnhancedMetafile or Png)
        {
            SkipPicture(unitSize: type.Value == WindowsMetafile ? 2 : 1);
            return;
        }

        bytes.Skip(input.Version.HasLongOptionsAndStyles ? 20 : 16);
        switch (type.Value)
        {
            case 5 or 8: // A polygon or a line, with its points.
                bytes.Skip(2 + (8L * bytes.Integer()));
                break;
            case Text:
                bytes.Skip(121);
                bytes.SkipEach(1);
                break;
            case Group:
                bytes.Skip(BoundsSize);
                SkipLayer(depth + 1);
                break;
            case Bitmap:
                SkipBitmap();
                break;
            default:
                bytes.Skip(SizeOfPlainShape(type));
                break;
        }
    }

    private int SizeOfPlainShape(StoredCode type) =>
        type.Value switch
        {
            11 or 15 or 22 => 8,
            2 or 3 or 4 or 9 => 16,
            10 => 22,
            1 => 24,
            19 => 32,
            _ => throw bytes.Unknown(type, "type of a shape"),
        };

    private void SkipPicture(long unitSize)
    {
        bytes.Skip(BoundsSize);
        bytes.SkipEach(1); // Its path.
        bytes.Skip(16);
        bytes.Skip(unitSize * bytes.Integer());
    }

    // A whole BMP file follows, whose size counts its own first six bytes.
    private void SkipBitmap()
    {
        bytes.Skip(BoundsSize);
        bytes.SkipEach(1); // Its path.
        bytes.Skip(4);
        Expect("BM"u8, "a bitmap");
        bytes.Skip(bytes.Integer() - 6L);
    }

    private void Expect(ReadOnlySpan<byte> mark, string what)
    {
        var offset = bytes.Offset;
        if (!bytes.Take(mark.Length).SequenceEqual(mark))
        {
            throw bytes.Derailed(offset, $"{what} should start, but does not");
        }
    }
}
