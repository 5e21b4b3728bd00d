using System.CommandLine;
using LogicTools.Core.Text;

namespace LogicTools.Cli.Commands;

internal sealed class EncodingOption : Option<string>
{
    public EncodingOption()
        : base("--encoding")
    {
        Description = "The encoding of files that are not Unicode, such as gbk, shift-jis or windows-1251.";
        HelpName = "NAME";
    }

    /// <summary>Null when the option is not given.</summary>
    public FileEncoding? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not { } name)
        {
            return null;
        }

        return FileEncoding.Named(name)
            ?? throw new UsageException(
                $"there is no encoding {Wording.Quote(name)}; use {Wording.OneOf(FileEncoding.Names)}"
            );
    }
}
