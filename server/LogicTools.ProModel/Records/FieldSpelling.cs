using System.Globalization;
using System.Text.RegularExpressions;
using LogicTools.ProModel.Catalog;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Records;

/// <summary>
/// A table's fields take a value as a person would type it, such as <c>8 hours</c>, <c>30 ft</c>, <c>60%</c> or
/// <c>$20</c>. Here it gets the spelling that ProModel takes. Logic is never respelled.
/// </summary>
internal static partial class FieldSpelling
{
    private const double MetersInFoot = 0.3048;

    private static readonly Dictionary<string, string> TimeUnits = Synonyms(
        "sec s secs second seconds",
        "min mins minute minutes",
        "hr h hrs hour hours",
        "day d days",
        "wk wks week weeks"
    );

    private static readonly Dictionary<string, string> LengthUnits = Synonyms(
        "ft foot feet",
        "in inch inches",
        "yd yard yards",
        "m meter meters metre metres",
        "cm",
        "mm",
        "km"
    );

    private static readonly Dictionary<string, double> MetersIn = new()
    {
        ["ft"] = MetersInFoot,
        ["in"] = MetersInFoot / 12,
        ["yd"] = MetersInFoot * 3,
        ["m"] = 1,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["km"] = 1000,
    };

    /// <summary>The same text when it is in no such form.</summary>
    /// <param name="record">Null for a value that is in no table.</param>
    /// <param name="isDeclared">A word that the model declares, such as a macro named Hours, is no unit.</param>
    public static string ToProModel(string text, Parameter parameter, Record? record, Func<string, bool> isDeclared)
    {
        if (parameter.Kind == ParameterKind.Time)
        {
            return WithTimeUnit(text, isDeclared);
        }

        if (record is null || parameter.Kind is not (ParameterKind.Number or ParameterKind.Condition))
        {
            return text;
        }

        // After a dollar sign, a comma can only stand between thousands.
        var quantity = Quantity().Match(Dollars().IsMatch(text) ? text.Replace(",", "") : text);
        var unit = quantity.Groups["unit"].Value;
        var per = quantity.Groups["per"].Value;
        var isMoney = quantity.Groups["currency"].Success;
        if (!quantity.Success || (unit + per == "" && !isMoney) || isDeclared(unit) || isDeclared(per))
        {
            return text;
        }

        var factor =
            IsCost(parameter) ? CostFactor(parameter, record, unit, per)
            : isMoney ? null
            : unit == "%" && per == "" ? PercentFactor(parameter, record)
            : MeasureFactor(parameter, record, unit, per);
        var number = double.Parse(quantity.Groups["number"].Value, CultureInfo.InvariantCulture);
        return factor is null ? text : (number * factor.Value).ToString("0.############", CultureInfo.InvariantCulture);
    }

    /// <summary>The word of a choice between units, for any name of that unit. Other words stay as they are.</summary>
    public static string ToChoice(string word, string field) =>
        field switch
        {
            "time_units" or "cost_per" => TimeUnits.GetValueOrDefault(word, word),
            "distance_units" => LengthUnits.GetValueOrDefault(word) switch
            {
                "ft" => "feet",
                "m" => "meters",
                _ => word,
            },
            _ => word,
        };

    private static string WithTimeUnit(string text, Func<string, bool> isDeclared)
    {
        var word = LastWord().Match(text).Groups["word"];
        return
            TimeUnits.TryGetValue(word.Value, out var unit)
            && !Durations.SecondsPerUnit.ContainsKey(word.Value)
            && !isDeclared(word.Value)
            ? $"{text[..word.Index].TrimEnd()} {unit}"
            : text;
    }

    private static bool IsCost(Parameter parameter) =>
        parameter.Name is "cost_rate" or "cost_per_use" or "initial_cost";

    private static double? CostFactor(Parameter parameter, Record record, string unit, string per)
    {
        if (unit != "" || (per != "" && parameter.Name != "cost_rate"))
        {
            return null;
        }

        return per == "" ? 1 : SecondsIn(record.Word("cost_per")) / SecondsIn(per);
    }

    private static double? PercentFactor(Parameter parameter, Record record) =>
        (record.Table.Name, parameter.Name) switch
        {
            ("route", "argument") when record.Word("rule") == "probability" => 0.01,
            ("segment", "speed_factor") => 0.01,
            ("point", "percent") => 1,
            ("point", "value") when record.Parent!.Table.Name == "cycle" && record.Parent.Word("type") == "percent" =>
                1,
            _ => null,
        };

    private static double? MeasureFactor(Parameter parameter, Record record, string unit, string per)
    {
        // These are the abbreviations in ProModel's column headings for feet and meters a minute.
        var isShorthand = per == "" && unit.ToLowerInvariant() is "fpm" or "mpm";
        var length = isShorthand ? (unit[0] is 'f' or 'F' ? "ft" : "m") : LengthUnits.GetValueOrDefault(unit);
        if (length is null)
        {
            return null;
        }

        var isInMeters = record.Root.Single("model")?.Word("distance_units") == "meters";
        var inModelUnits = MetersIn[length] / (isInMeters ? 1 : MetersInFoot);
        return parameter.Name switch
        {
            "length" or "width" or "distance" when per == "" && !isShorthand => inModelUnits,
            "speed" or "speed_empty" or "speed_full" => inModelUnits * 60 / SecondsIn(isShorthand ? "min" : per),
            _ => null,
        };
    }

    private static double? SecondsIn(string unit) =>
        TimeUnits.TryGetValue(unit, out var own) ? Durations.SecondsPerUnit[own] : null;

    /// <summary>Each word leads to the first of its group.</summary>
    private static Dictionary<string, string> Synonyms(params string[] groups) =>
        groups
            .Select(group => group.Split(' '))
            .SelectMany(words => words.Select(word => KeyValuePair.Create(word, words[0])))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"(?:(?<![\w.])[0-9.]+\s*|\)\s*|\]\s*|\w\s+)(?<word>[A-Za-z]+)\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();

    [GeneratedRegex(@"\A\s*\$\s*[0-9]{1,3}(,[0-9]{3})+(?![0-9,])")]
    private static partial Regex Dollars();

    [GeneratedRegex(
        @"\A\s*(?<currency>[$€£]\s*)?(?<number>[0-9]{1,15}(\.[0-9]*)?|\.[0-9]+)\s*"
            + @"((?<currency>[$€£])|(?<unit>%|[A-Za-z]+))??"
            + @"\s*((/|\bper\s)\s*(?<per>[A-Za-z]+))?\s*\z"
    )]
    private static partial Regex Quantity();
}
