using System.Globalization;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Semantics;
using LogicTools.ProModel.Syntax;

namespace LogicTools.ProModel.Rules;

/// <summary>Constants that a distribution, an array or a file statement cannot take.</summary>
internal sealed class ArgumentCheck : IFieldCheck
{
    public void Check(BoundModel model, BoundField field, Findings findings)
    {
        foreach (var node in field.Nodes)
        {
            switch (node)
            {
                case Call { Symbol: BuiltinFunction { Needs: { } needs } function } call:
                    CheckDraw(call, function, needs, findings);
                    break;
                case Call { Symbol: BuiltinFunction { Name: "CalDOM" or "CalMonth" or "CalYear" } function }
                    when !model.TrustsNames && !model.Text.IsListing && model.Text.Options["start"] is null:
                    findings.Add(
                        ProModelRules.InvalidContext,
                        node,
                        $"{function.Name}() needs a calendar date; give the model a 'start'",
                        certain: false
                    );
                    break;
                case Call { Symbol: BuiltinFunction { Name: "XSub" } } call:
                    CheckFile(call.Arguments[0], "dll", findings);
                    break;
                case Cell { Symbol: Symbol array } cell when model[array.Record!, "dimensions"] is Sequence sizes:
                    CheckCell(cell, sizes.Items, findings);
                    break;
                case Command { Form.Name: "Read" or "Write" or "WriteLine" or "XWrite" } command:
                    CheckFile(command["file"]!, command.Form.Name == "Read" ? "read" : "write", findings);
                    break;
            }
        }
    }

    private static void CheckDraw(Call call, BuiltinFunction function, (string Words, ArgumentTest IsMet) needs, Findings findings)
    {
        var given = call.Arguments.Zip(function.Parameters).ToList();
        var constants = given.Where(pair => !pair.Second.IsOptional).Select(pair => pair.First.Constant).OfType<double>().ToArray();
        if (constants.Length == function.Parameters.Count(parameter => !parameter.IsOptional) && !needs.IsMet(constants))
        {
            findings.Add(
                ProModelRules.ValueOutOfRange,
                call,
                $"{function.Name}() needs {needs.Words}",
                certain: function.Name is "U" or "T"
            );
        }

        if (
            given.Find(pair => pair.Second.Kind == SlotKind.Stream).First is { Constant: >= 1 and <= 100 and var stream } argument
            && !double.IsInteger(stream)
        )
        {
            findings.Add(
                ProModelRules.SpreadAsStream,
                argument,
                FormattableString.Invariant($"this is a stream, not a parameter: {function.Signature} draws from stream {(int)stream}")
            );
        }
    }

    private static void CheckCell(Cell cell, IReadOnlyList<Expression> sizes, Findings findings)
    {
        if (cell.Indexes.Count != sizes.Count)
        {
            findings.Add(
                ProModelRules.TypeMismatch,
                cell,
                $"'{cell.First.Text}' has {Wording.Count(sizes.Count, "dimension")}, but this names {cell.Indexes.Count}"
            );
            return;
        }

        foreach (
            var (index, size) in cell
                .Indexes.Zip(sizes)
                .Where(pair => pair.First.Constant is { } value && (value < 1 || Math.Truncate(value) > pair.Second.Constant))
        )
        {
            findings.Add(
                ProModelRules.IndexOutOfRange,
                index,
                FormattableString.Invariant(
                    $"index {index.Constant} is out of range for '{cell.First.Text}', whose indexes here are 1 to {size.Constant?.ToString(CultureInfo.InvariantCulture) ?? "its size"}"
                )
            );
        }
    }

    private static void CheckFile(Expression name, string needed, Findings findings)
    {
        if (name.Bare.Symbol is Symbol { Is: NameKind.File } file && file.Record!.Word("type") is var type && type != needed)
        {
            findings.Add(ProModelRules.WrongKind, name, $"'{file.Name}' is a file of type '{type}', but this needs one of type '{needed}'");
        }
    }
}
