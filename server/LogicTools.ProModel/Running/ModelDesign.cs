using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Rules;
using LogicTools.ProModel.Semantics;
using LogicTools.Runtime.Running;

namespace LogicTools.ProModel.Running;

/// <summary>A model's scenarios and replications.</summary>
internal static class ModelDesign
{
    public static Design Of(CheckedModel source, RunOptions options)
    {
        var model = (options.Macros.Count == 0 ? source : source.WithMacros(options.Macros)).Model;
        return new([source.File, model.Text.File])
        {
            Scenarios =
            [
                .. model
                    .Root.All("scenario")
                    .Select(row => new Scenario(
                        row.Name,
                        row.All("set")
                            .DistinctBy(set => set.Text("macro"))
                            .ToDictionary(set => set.Text("macro") ?? "", set => set["value"]?.Text ?? ""),
                        !row.Is("disabled")
                    )),
            ],
            Replications = model[model.Text.Options, "replications"] switch
            {
                null or Unreadable => 1,
                { Constant: { } count } => (int)Math.Clamp(count, 1, int.MaxValue),
                { Type: DataType.Unknown } => 1,
                _ => throw new LaunchException("the number of replications must be a number, or a macro for one"),
            },
            CarriesState = model.Root.All("array").Any(array => array.Word("persist") == "keep") || source.Uses("Read"),

            // What logic writes may be a later replication's import, or its file of arrivals.
            MayReadOwnFiles = () =>
                model.Root.All("file").Any(file => file.Word("type") == "write")
                && (
                    model.Root.All("file").Any(file => file.Word("type") != "write")
                    || model.Root.All("array").Any(array => array.Text("import") is not null)
                ),
        };
    }

    /// <summary>Refuses a value that lies outside the range of its scenario parameter.</summary>
    public static void CheckRanges(BoundModel model, IReadOnlyDictionary<string, string> macros)
    {
        foreach (var (name, text) in macros)
        {
            var record = model.Names.Find(name)!.Record!;
            var value = Numbers.Parse(text);
            if (value < model[record, "minimum"]?.Constant || value > model[record, "maximum"]?.Constant)
            {
                throw new LaunchException(
                    $"'{record.Name}' must be from {record.Text("minimum") ?? "anything"} to "
                        + $"{record.Text("maximum") ?? "anything"}, not {text.Trim()}"
                );
            }
        }
    }
}
