using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;

namespace LogicTools.ProModel.Editing;

internal static class ModelHints
{
    public static IEnumerable<Hint> Of(IEnumerable<BoundField> fields, SourceFile file) =>
        fields
            .SelectMany(field => field.Nodes.OfType<Call>())
            .Where(call => call.First.Location.File == file && (call.First.Use is null || call.InMacro is not null))
            .SelectMany(Of)
            .DistinctBy(hint => (hint.Offset, hint.NamesParameter));

    private static IEnumerable<Hint> Of(Call call)
    {
        var parameters = (call.Symbol as BuiltinFunction)?.Parameters ?? (call.Symbol as Symbol)?.Parameters ?? [];
        foreach (
            var (parameter, argument) in parameters
                .Zip(call.Arguments)
                .Where(pair =>
                    parameters.Count > 1
                    && !pair.First.Repeats
                    && !pair.First.NamesSomething
                    && pair.Second.First.Use == call.First.Use
                )
        )
        {
            if (Hint.ForArgument(argument.InMacro ?? argument.Site, parameter.Name) is { } hint)
            {
                yield return hint;
            }
        }

        if (
            call.Symbol is BuiltinFunction { Needs.IsMet: { } isMet } function
            && call.Arguments.Select(argument => argument.Constant).OfType<double>().ToArray() is var values
            && values.Length == call.Arguments.Count
            && values.Length <= function.Parameters.Count(parameter => parameter.Name != "shift")
            && isMet(values)
            && Meaning(function.Name, values) is { } meaning
        )
        {
            yield return new(
                (call.InMacro ?? call.Site).Span.End,
                FormattableString.Invariant(meaning),
                NamesParameter: false
            );
        }
    }

    /// <summary>What the parameters do not say by themselves.</summary>
    private static FormattableString? Meaning(string name, double[] p) =>
        name switch
        {
            "U" => $"{p[0] - Math.Abs(p[1]):G6} to {p[0] + Math.Abs(p[1]):G6}",
            "N" => $"95% in {p[0] - (1.96 * p[1]):G4} to {p[0] + (1.96 * p[1]):G4}",
            "T" => $"mean {(p[0] + p[1] + p[2]) / 3:G4}",
            "G" or "BI" => $"mean {p[0] * p[1]:G4}",
            "W" => $"mean {p[1] * MathNet.Numerics.SpecialFunctions.Gamma(1 + (1 / p[0])):G4}",
            "B" => $"mean {p[2] + ((p[3] - p[2]) * p[0] / (p[0] + p[1])):G4}",
            _ => (FormattableString?)null,
        };
}
