using System.CommandLine;
using LogicTools.Core.Files;
using LogicTools.Core.Text;
using LogicTools.ProModel.Conversion;
using LogicTools.ProModel.Formats;

namespace LogicTools.Cli.Commands;

internal sealed class ConvertCommand : Command
{
    private const string StandardInput = "-";

    private readonly Terminal terminal;
    private readonly Argument<string> input = new("FILE")
    {
        Description =
            "A .mod, .bak or .pkg file, or a View Text listing. With --into, the edited text, or - to read it.",
    };
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The .promodel file to write. Without it, the model is printed.",
        HelpName = "FILE",
    };
    private readonly Option<string> into = new("--into")
    {
        Description = "Save the edits in FILE back into this .mod file.",
        HelpName = "MODEL",
    };
    private readonly Option<string> ifUnchanged = new("--if-unchanged")
    {
        Description = "With --into, refuse unless the model's text still has this SHA-256.",
        HelpName = "HASH",
    };
    private readonly Option<bool> forDiff = new("--for-diff")
    {
        Description = "Print something for any file, as git needs: other programs' files stay as they are.",
    };

    public ConvertCommand(Terminal terminal)
        : base("convert", "Turn a ProModel model or listing into a .promodel file, or save one back into its model.")
    {
        this.terminal = terminal;
        Add(input);
        Array.ForEach<Option>([output, into, ifUnchanged, forDiff], Add);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var given = parsed.GetRequiredValue(input);
        if (new Option[] { output, into, forDiff }.Count(option => parsed.GetResult(option) is { Implicit: false }) > 1)
        {
            throw new UsageException("give only one of --output, --into and --for-diff");
        }

        if (parsed.GetValue(into) is { } model)
        {
            return SaveInto(terminal.FullPath(model), given, parsed.GetValue(ifUnchanged));
        }

        if (parsed.GetValue(ifUnchanged) is not null)
        {
            throw new UsageException("--if-unchanged needs --into MODEL");
        }

        if (parsed.GetValue(forDiff))
        {
            PrintForDiff(terminal.FullPath(given));
        }
        else
        {
            Convert(Read(terminal.FullPath(given)), parsed.GetValue(output));
        }

        return ExitCodes.Success;
    }

    private SourceFile Read(string path)
    {
        var snapshot = App.NewSnapshot();
        if (snapshot.Languages.ExplainRefusal(path) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        var file = snapshot.GetFile(path);
        var problem = snapshot.IsForeign(path)
            ? snapshot.Languages.BinaryFormatFor(path)!.WhyNotRecognized
            : snapshot.ReadProblem(path);
        if (file is null || problem is not null)
        {
            throw new UsageException($"cannot read {terminal.Show(path)}: {problem ?? "there is no such file"}");
        }

        return file;
    }

    private void Convert(SourceFile file, string? target)
    {
        var model = TextOf(file, out var notes);
        if (target is null)
        {
            terminal.Output.Write(model.Replace("\n", terminal.Output.NewLine));
        }
        else
        {
            var path = terminal.FullPath(target);
            if (Path.Exists(path))
            {
                throw new UsageException(
                    $"{target} exists already, and may have been edited; delete it, or choose another name"
                );
            }

            AtomicFile.Write(path, FileEncoding.Utf8.Encode(model));
            if (file.BinaryFormat is not null)
            {
                Conversions.Remember(path, file.Path, model);
            }
        }

        notes.ForEach(note => terminal.Error.WriteLine($"note: {Wording.Printable(note)}"));
    }

    private string TextOf(SourceFile file, out List<string> notes)
    {
        if (file.BinaryFormat is not null)
        {
            notes = [.. ModelFile.Read(file).Root.All("doubt").Select(doubt => doubt.Text("reason")!)];
            return file.Text;
        }

        if (!ListingConverter.IsListing(file))
        {
            throw new UsageException(
                $"{terminal.Show(file.Path)} is not a .mod file, and is not a View Text listing: "
                    + "it does not start with the box of asterisks"
            );
        }

        return ListingConverter.Convert(file, out notes);
    }

    // Git runs this for a diff, and abandons the whole diff if it fails for one file.
    private void PrintForDiff(string path)
    {
        var snapshot = App.NewSnapshot();
        if (snapshot.GetFile(path) is { } file)
        {
            terminal.Output.Write(file.Text);
            return;
        }

        var hash = System.Security.Cryptography.SHA256.HashData(PhysicalFileSystem.Instance.Read(path));
        terminal.Output.Write($"// Not shown as text: {Wording.Printable(snapshot.ReadProblem(path) ?? "")}\n");
        terminal.Output.Write($"// SHA-256 {System.Convert.ToHexStringLower(hash)}\n");
    }

    private int SaveInto(string modelPath, string given, string? fingerprint)
    {
        var edited = given == StandardInput ? null : Read(terminal.FullPath(given));
        var text = edited?.Text ?? terminal.Input.Value.ReadToEnd();
        if (Read(modelPath).BinaryFormat is not { } format)
        {
            throw new UsageException($"--into takes a .mod file, and {terminal.Show(modelPath)} is none");
        }

        var remembered = edited is null ? null : Conversions.Recall(edited.Path, modelPath);
        try
        {
            terminal.ReportKept(BinaryFile.Save(format, modelPath, text, fingerprint ?? remembered));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain($"cannot save into {terminal.Show(modelPath)}, so it is unchanged: {error.Message}");
            if (edited is not null)
            {
                var shown = Wording.Printable(terminal.Show(edited.Path));
                terminal.Error.WriteLine(
                    $"Your edits are in {shown}, which can be checked and run as a .promodel file."
                );
            }

            return ExitCodes.Failure;
        }

        if (remembered is not null)
        {
            Conversions.Remember(edited!.Path, modelPath, Read(modelPath).Text);
        }

        return ExitCodes.Success;
    }
}
