using System.CommandLine;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.ProModel.Models.Listings;

namespace LogicTools.Cli.Commands;

internal sealed class ConvertCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> listing = new("LISTING") { Description = "ProModel's View Text listing." };
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The .promodel file to write. Without it, the model is printed.",
        HelpName = "FILE",
    };

    public ConvertCommand(Terminal terminal)
        : base("convert", "Turn a ProModel listing into a .promodel file.")
    {
        this.terminal = terminal;
        Add(listing);
        Add(output);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var (snapshot, path) = (App.NewSnapshot(), terminal.FullPath(parsed.GetRequiredValue(listing)));
        var file = snapshot.Languages.ExplainRefusal(path) is { } refusal
            ? throw new UsageException(refusal)
            : snapshot.GetFile(path)
                ?? throw new UsageException($"cannot read {terminal.Show(path)}: {snapshot.ReadProblem(path) ?? "there is no such file"}");
        if (!ListingConverter.IsListing(file))
        {
            throw new UsageException($"{terminal.Show(path)} is not a View Text listing: it does not start with the box of asterisks");
        }

        var model = ListingConverter.Convert(file, out var notes);
        if (parsed.GetValue(output) is not { } target)
        {
            terminal.Output.Write(model.Replace("\n", terminal.Output.NewLine));
        }
        else if (Path.Exists(terminal.FullPath(target)))
        {
            throw new UsageException($"{target} exists already, and may have been edited; delete it, or choose another name");
        }
        else
        {
            AtomicFile.Write(terminal.FullPath(target), FileEncoding.Utf8.Encode(model));
        }

        notes.ForEach(note => terminal.Error.WriteLine($"note: {Wording.Printable(note)}"));
    }
}
