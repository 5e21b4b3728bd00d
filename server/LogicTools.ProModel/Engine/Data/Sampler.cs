using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Draws from one built-in distribution. Its parameters may be followed by a stream, and then by a shift.
/// </summary>
internal sealed class Sampler(BuiltinFunction distribution)
{
    private readonly int parameterCount = distribution.Parameters.Count(parameter => !parameter.IsOptional);
    private readonly Distributions.Draw draw = Distributions.Of(distribution.Name);
    private readonly ArgumentTest areValid = distribution.Needs!.Value.IsMet;

    public double Draw(Streams streams, ReadOnlySpan<double> arguments)
    {
        if (!Takes(arguments))
        {
            throw Invalid(arguments);
        }

        var value = draw(new(streams[StreamIn(arguments)]), arguments) + ShiftIn(arguments);
        if (!double.IsFinite(value))
        {
            throw Invalid(arguments);
        }

        return value;
    }

    public bool Takes(ReadOnlySpan<double> arguments) => areValid(arguments);

    public int StreamIn(ReadOnlySpan<double> arguments) =>
        arguments.Length > parameterCount ? (int)arguments[parameterCount] : 1;

    public double ShiftIn(ReadOnlySpan<double> arguments) =>
        arguments.Length > parameterCount + 1 ? arguments[parameterCount + 1] : 0;

    public LogicException Invalid(ReadOnlySpan<double> arguments)
    {
        var given = string.Join(", ", arguments[..parameterCount].ToArray().Select(Numbers.Text));
        return new($"{distribution.Name}() needs {distribution.Needs!.Value.Words}, but has {given}");
    }
}
