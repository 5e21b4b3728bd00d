using LogicTools.Core.Text;
using LogicTools.ProModel.Formats.Listing;
using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats;

public static class ModelFile
{
    /// <summary>The tables of a listing, of a <c>.promodel</c> file or of a binary model's text, read once.</summary>
    public static ModelText Read(SourceFile file) =>
        file.Derive(source => ListingReader.HasBanner(source) ? ListingReader.Read(source) : ModelReader.Read(source));
}
