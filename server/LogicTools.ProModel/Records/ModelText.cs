using LogicTools.Core.Diagnostics;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.ProModel.Catalog;

namespace LogicTools.ProModel.Records;

/// <summary>A file, read into tables. Its expressions and logic are still text.</summary>
public sealed class ModelText(SourceFile file)
{
    public SourceFile File => file;

    public Record Root { get; } = new(Tables.Root, null, file.At(default));

    public bool IsListing { get; init; }

    /// <summary>It is <c>.promodel</c> text whose tables could be read without any guess.</summary>
    public bool IsWellFormed { get; set; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The findings about parts of a listing that were left out. Those parts may declare names.</summary>
    public List<(Diagnostic Finding, TextSpan Text)> Omissions { get; } = [];

    /// <summary>Names in a listing whose accents have turned into spaces or signs.</summary>
    public List<string> DamagedNames { get; } = [];

    /// <summary>Those that are in no field.</summary>
    public List<TextSpan> Comments { get; } = [];

    /// <summary>The words of the format itself, for hover.</summary>
    public List<Occurrence> Keywords { get; } = [];

    /// <summary>Where a listing names the owner of a row.</summary>
    public List<(SourceLocation Location, Record Owner)> Mentions { get; } = [];

    /// <summary>The <c>model</c> record, or an empty one.</summary>
    public Record Options => Root.Single("model") ?? new(Tables.Root.Child("model")!, Root, Root.Head);
}
