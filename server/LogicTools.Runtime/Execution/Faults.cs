using LogicTools.Core.Text;

namespace LogicTools.Runtime.Execution;

/// <summary>The machine's run-time errors, kept out of its loop.</summary>
internal static class Faults
{
    public static LogicException Overflow(double value) =>
        new(
            FormattableString.Invariant($"{value:0.####################} does not fit in an Integer, ")
                + FormattableString.Invariant($"which holds {int.MinValue} to {int.MaxValue}")
        );

    public static LogicException NotANumber(Frame frame) => new($"{Subject(frame)} has no finite value");

    public static LogicException DivisionByZero(Frame frame) => new($"division by zero in {Subject(frame)}");

    public static LogicException Index(Frame frame, long index, int length) =>
        new(
            FormattableString.Invariant(
                $"index {index} is out of range for {Subject(frame)}, whose indexes are 0 to {length - 1}"
            )
        );

    public static LogicException Null(Frame frame) => new($"{Subject(frame)} is NULL");

    public static LogicException BadPointer(Frame frame, HeapBlock? block) =>
        block?.FreedAt is { } freed
            ? new($"{Subject(frame)} is used after it was freed on {freed.DescribeFor(frame.Site.Subject.File)}")
            : Null(frame);

    private static string Subject(Frame frame) => Wording.Quote(frame.Site.Subject.Text);
}
