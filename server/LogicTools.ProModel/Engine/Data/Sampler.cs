using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Execution;

namespace LogicTools.ProModel.Engine;

/// <summary>
/// Draws from one built-in distribution. Its parameters may be followed by a stream, and then by a shift.
/// </summary>
internal sealed class Sampler(BuiltinFunction distribution)
{
    private readonly int parameterCount = distribution.Parameters.Count(parameter => !parameter.IsOptional);
    private readonly Variates.Draw draw = Variates.Of(distribution.Name);
    private readonly ArgumentTest areValid = distribution.Needs!.Value.IsMet;

    public double Draw(Streams streams, ReadOnlySpan<double> arguments)
    {
        if (!areValid(arguments))
        {
            throw Invalid(arguments);
        }

        var stream = arguments.Length > parameterCount ? (int)arguments[parameterCount] : 1;
        var shift = arguments.Length > parameterCount + 1 ? arguments[parameterCount + 1] : 0;
        var value = draw(streams[stream], arguments) + shift;
        if (!double.IsFinite(value))
        {
            throw Invalid(arguments);
        }

        return value;
    }

    private LogicException Invalid(ReadOnlySpan<double> arguments)
    {
        var given = string.Join(", ", arguments[..parameterCount].ToArray().Select(Numbers.Text));
        return new($"{distribution.Name}() needs {distribution.Needs!.Value.Words}, but has {given}");
    }
}
