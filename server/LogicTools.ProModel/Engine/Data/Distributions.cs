using System.Diagnostics;
using System.Runtime.CompilerServices;
using LogicTools.Runtime.Randomness;

namespace LogicTools.ProModel.Engine;

/// <summary>What the parameters of ProModel's distributions mean, in terms of <see cref="Variates"/>.</summary>
internal static class Distributions
{
    /// <param name="p">The parameters, without stream and shift.</param>
    public delegate double Draw(Uniforms source, ReadOnlySpan<double> p);

    public static Draw Of(string name) =>
        name switch
        {
            "Rand" => (source, p) => p[0] * source.Draw(),
            "U" => (source, p) => p[0] - p[1] + (2 * p[1] * source.Draw()),
            "E" => (source, p) => Variates.Exponential(source, p[0]),
            "N" => (source, p) => p[0] + (p[1] * source.Normal()),
            "T" => (source, p) => Variates.Triangular(source, p[0], p[1], p[2]),
            "L" => (source, p) => Variates.Lognormal(source.Normal(), p[0], p[1]),
            "G" => (source, p) => p[1] * Variates.Gamma(source, p[0]),
            "W" => (source, p) => Variates.Weibull(source, p[0], p[1]),
            "IG" => (source, p) => Variates.InverseGaussian(source, source.Normal(), p[0], p[1]),
            "P5" => (source, p) => p[1] / Variates.Gamma(source, p[0]),
            "P6" => (source, p) => p[2] * Variates.Gamma(source, p[0]) / Variates.Gamma(source, p[1]),
            "B" => (source, p) => p[2] + ((p[3] - p[2]) * Variates.Beta(source, p[0], p[1])),
            "ER" => (source, p) => Variates.Erlang(source, p[0], Math.Max(Math.Truncate(p[1]), 1)),
            "BI" => (source, p) => Variates.Binomial(source, (int)p[0], p[1]),
            // Adding 0 turns -0 into 0.
            "GEO" => (source, p) => Math.Floor(Math.Log(source.Draw()) / Math.Log(1 - p[0])) + 0.0,
            "P" => (source, p) => Variates.Poisson(source, p[0]),
            _ => throw new UnreachableException(name),
        };
}

/// <summary>A stream, as a struct, so that the shared samplers call it directly.</summary>
internal readonly struct Uniforms(RandomSource stream) : IUniformSource
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Draw() => stream.Next();

    /// <summary>ProModel keeps the second value of a pair for the next call.</summary>
    public double Normal()
    {
        if (stream.SpareNormal is { } spare)
        {
            stream.SpareNormal = null;
            return spare;
        }

        var pair = Variates.TwoNormals(this);
        stream.SpareNormal = pair.Second;
        return pair.First;
    }
}
