using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;
using LogicTools.ProModel.Plan;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables;

namespace LogicTools.ProModel.Engine;

/// <summary>The files that logic reads numbers from, and writes lines to.</summary>
internal sealed partial class DataFiles(Plant plant) : IDisposable
{
    private readonly Dictionary<int, string> paths = [];
    private readonly Dictionary<int, string> texts = [];
    private readonly Dictionary<int, IOutputFile> outputs = [];
    private readonly HashSet<int> inMidLine = [];
    private readonly HashSet<string> doubted = [];

    public string PathOf(int file, bool mustExist)
    {
        if (paths.TryGetValue(file, out var known))
        {
            return known;
        }

        var plan = plant.Plan.Files[file];
        var path = plan.Path;
        if (plan.Prompt is { } prompt && (path is null || (mustExist && plant.Host.Find(path) is null)))
        {
            path = plant.Host.Ask(new(prompt, []));
        }

        return paths[file] = path ?? throw new LogicException($"'{plan.Name}' has no path");
    }

    /// <summary>A replication reads on from where the one before it stopped.</summary>
    public double Read(int file)
    {
        var path = PathOf(file, mustExist: true);
        var text = texts.TryGetValue(file, out var known) ? known : texts[file] = Load(path);
        var name = plant.Plan.Files[file].Name;
        var position = (int)plant.Options.Trial.Carried.GetValueOrDefault(name, 0);
        var match = NextNumber(text, Math.Min(position, text.Length)) ?? StartAgain(text, path);
        plant.Options.Trial.Carried[name] = match.Index + match.Length;
        var number = match.Value == "." ? 0 : Numbers.Parse(match.Value);
        return number ?? throw new LogicException($"{Wording.Quote(match.Value)} in '{path}' is too large");
    }

    public void WriteValue(int file, string value, bool endsLine)
    {
        Write(file, (inMidLine.Add(file) ? "" : ",") + value + (endsLine ? "\n" : ""));
        if (endsLine)
        {
            inMidLine.Remove(file);
        }
    }

    public void Write(int file, string text)
    {
        if (!outputs.TryGetValue(file, out var output))
        {
            var path = PathOf(file, mustExist: false);
            output = outputs[file] = plant.Host.OpenOutput(path, append: true);
        }

        output.Write(text);
    }

    public void Reset(int file)
    {
        Close(file);
        inMidLine.Remove(file);
        if (plant.Plan.Files[file].Kind == FileKind.Write)
        {
            outputs[file] = plant.Host.OpenOutput(PathOf(file, mustExist: false), append: false);
        }
    }

    /// <param name="file">Null for all.</param>
    public void Close(int? file)
    {
        foreach (var each in file is { } only ? [only] : plant.Plan.Files.Select(plan => plan.Index))
        {
            texts.Remove(each);
            plant.Options.Trial.Carried.Remove(plant.Plan.Files[each].Name);
            if (outputs.Remove(each, out var output))
            {
                output.Dispose();
            }
        }
    }

    public void Dispose()
    {
        foreach (var file in outputs.Keys.ToList())
        {
            Close(file);
        }
    }

    /// <summary>
    /// Tries each file that logic may write. Only one that the termination logic writes stops the run, since
    /// other logic may never come to its writing.
    /// </summary>
    public void Rehearse()
    {
        foreach (var file in plant.Plan.Files.Where(each => each.Kind == FileKind.Write))
        {
            if (file.Path is not { } path)
            {
                continue;
            }

            try
            {
                plant.Host.RequireWritable(path);
            }
            catch (LogicException error) when (file.IsWrittenAtEnd)
            {
                throw error.At(file.Source);
            }
            catch (LogicException error)
            {
                plant.Host.Warn($"warning: the run will fail if it writes to '{file.Name}': {error.Message}");
            }
        }
    }

    private static Match? NextNumber(string text, int position)
    {
        var match = NumberOrText().Match(text, position);
        while (match.Groups["text"].Success)
        {
            match = match.NextMatch();
        }

        return match.Success ? match : null;
    }

    // The vendor's own demos read past the end of their files, so that cannot be an error in ProModel.
    private Match StartAgain(string text, string path)
    {
        var first = NextNumber(text, 0) ?? throw new LogicException($"'{path}' has no numbers");
        if (plant.Options.Trial.Carried.TryAdd($"end of {path}", true))
        {
            plant.Host.Warn(
                $"warning: '{path}' has no more numbers at {plant.Now} of replication "
                    + $"{plant.Options.Trial.Replication}, so it is read from its start again"
            );
        }

        return first;
    }

    private string Load(string path)
    {
        var isWorkbook = Sheet.IsWorkbook(path);
        var text = isWorkbook ? TextOfSheet(path) : plant.Host.ReadFile(path);
        var isTable = isWorkbook || path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        if (doubted.Add(path) && NumberFileDoubts.Find(text, isTable) is var (line, doubt))
        {
            plant.Host.Warn($"warning: on line {line} of '{path}', {doubt}");
        }

        return text;
    }

    private string TextOfSheet(string path)
    {
        var sheet = new DataSheet(plant.Host, path, null);
        var width = sheet.Rows.Select(row => row.Length).DefaultIfEmpty().Max();
        string Line(int row) =>
            string.Join('\t', Enumerable.Range(0, width).Select(column => sheet.Value(row, column)));
        return string.Join('\n', Enumerable.Range(0, sheet.Rows.Count).Select(Line));
    }

    /// <summary>A lone point is a zero. A word keeps its digits and points, as in <c>Q4</c> or <c>Dept.</c></summary>
    [GeneratedRegex(@"(?<text>(#|//)[^\r\n]*|\p{L}[\w.]*)|-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|\.")]
    private static partial Regex NumberOrText();
}
