using System.Text.RegularExpressions;
using LogicTools.Core.Text;
using LogicTools.ProModel.Models;
using LogicTools.Runtime.Execution;
using LogicTools.Runtime.Hosting;
using LogicTools.Runtime.Tables;

namespace LogicTools.ProModel.Simulation;

/// <summary>The files that logic reads numbers from, and writes lines to.</summary>
internal sealed partial class DataFiles(Plant plant) : IDisposable
{
    private readonly Dictionary<Record, string> paths = [];
    private readonly Dictionary<Record, string> texts = [];
    private readonly Dictionary<Record, IOutputFile> outputs = [];
    private readonly HashSet<Record> inMidLine = [];
    private readonly HashSet<string> doubted = [];

    public string PathOf(Record file, bool mustExist)
    {
        if (paths.TryGetValue(file, out var known))
        {
            return known;
        }

        var path = file.Text("path");
        if (file.Text("prompt") is { } prompt && (path is null || (mustExist && plant.Host.Find(path) is null)))
        {
            path = plant.Host.Ask(new(prompt, []));
        }

        return paths[file] = path ?? throw new LogicException($"'{file.Name}' has no path");
    }

    /// <summary>A replication reads on from where the one before it stopped.</summary>
    public double Read(Record file)
    {
        var path = PathOf(file, mustExist: true);
        var text = texts.TryGetValue(file, out var known) ? known : texts[file] = Load(path);
        var match = NumberOrComment().Match(text, Math.Min((int)plant.Options.Trial.Carried.GetValueOrDefault(file.Name, 0), text.Length));
        while (match.Success && match.ValueSpan[0] is '#' or '/')
        {
            match = match.NextMatch();
        }

        plant.Options.Trial.Carried[file.Name] = match.Success
            ? match.Index + match.Length
            : throw new LogicException($"'{path}' has no more numbers");
        return Numbers.Parse(match.Value)
            ?? (match.Value == "." ? 0 : throw new LogicException($"{Wording.Quote(match.Value)} in '{path}' is too large"));
    }

    public void WriteValue(Record file, string value, bool endsLine)
    {
        Write(file, (inMidLine.Add(file) ? "" : ",") + value + (endsLine ? "\n" : ""));
        if (endsLine)
        {
            inMidLine.Remove(file);
        }
    }

    public void Write(Record file, string text)
    {
        if (!outputs.TryGetValue(file, out var output))
        {
            var path = PathOf(file, mustExist: false);
            output = outputs[file] = plant.Host.OpenOutput(path, append: plant.Host.Find(path) is not null);
        }

        output.Write(text);
    }

    public void Reset(Record file)
    {
        Close(file);
        inMidLine.Remove(file);
        if (file.Word("type") == "write")
        {
            outputs[file] = plant.Host.OpenOutput(PathOf(file, mustExist: false), append: false);
        }
    }

    /// <param name="file">Null for all.</param>
    public void Close(Record? file)
    {
        foreach (var each in file is null ? [.. plant.Model.Root.All("file")] : new[] { file })
        {
            texts.Remove(each);
            plant.Options.Trial.Carried.Remove(each.Name);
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

    // ProModel takes a comma for a gap between numbers, and passes over all else. So do we, but not in silence.
    private string Load(string path)
    {
        if (Sheet.IsWorkbook(path))
        {
            var rows = Sheet.Read(plant.Host, path, null).Rows;
            return string.Join('\n', rows.Select(row => string.Join('\t', row)));
        }

        var text = plant.Host.ReadFile(path);
        var data = Comment().Replace(text, "");
        var (doubt, why) = SplitNumber().Match(data) is { Success: true } split
            ? (split, "is read as two numbers; write it with a decimal point, and no separator for thousands")
            : (MissingNumber().Match(data), "is passed over, so the later numbers move up");
        if (doubt.Success && doubted.Add(path))
        {
            plant.Host.Warn(
                $"warning: on line {data.AsSpan(0, doubt.Index).Count('\n') + 1} of '{path}', {(doubt.Length > 0 ? Wording.Quote(doubt.Value) : "an empty cell")} {why}"
            );
        }

        return text;
    }

    [GeneratedRegex(@"(#(?![A-Z/0]+[!?]|N/A)|//)[^\r\n]*")]
    private static partial Regex Comment();

    /// <summary>A comma in a cell that semicolons, tabs or quotes mark off; or a no-break space between thousands.</summary>
    [GeneratedRegex(
        @"(?<=^|[;\t])[-0-9.]+,[0-9]+(?=[;\t])|(?<=[;\t""])[-0-9.]+,[0-9.]+(?=[""\r\n]|\z)|[0-9]+[\u00A0\u202F][0-9]{3}",
        RegexOptions.Multiline
    )]
    private static partial Regex SplitNumber();

    [GeneratedRegex(@"(?<=[0-9][,;]|^(?=[,;]-?[0-9]))(?=[,;]+-?[0-9])|#[A-Z/0]+[!?]|#N/A|\b(NaN|n/a)\b", RegexOptions.Multiline)]
    private static partial Regex MissingNumber();

    [GeneratedRegex(@"(#|//)[^\r\n]*|-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|\.")]
    private static partial Regex NumberOrComment();
}
