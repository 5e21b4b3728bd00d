using LogicTools.ProModel.Formats.Text;
using LogicTools.ProModel.Lexing;
using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

/// <summary>What has been read from a binary model: its records, and where in the file their fields lie.</summary>
internal sealed class StoredModel
{
    private readonly Dictionary<(Record Record, string Field), List<FieldSite>> sites = [];

    public Record Root { get; } = new ModelText(new("model", "")).Root;

    /// <summary>Why no edit may be saved into the file, or null.</summary>
    public string? WhyReadOnly { get; set; }

    /// <summary>The tables stand in the order of a <c>.promodel</c> file, and their rows in ProModel's.</summary>
    public string ToText()
    {
        var order = Root.Table.Children.Select(table => table.Name).ToList();
        int PlaceOf(Record record) =>
            order.IndexOf(record.Table.Name == "blank" ? record.Word("table") : record.Table.Name);
        return ModelWriter.Write(Root.Children.OrderBy(PlaceOf));
    }

    /// <summary>None for a field that cannot be edited. Several where each unit of a location has a copy.</summary>
    public IReadOnlyList<FieldSite> SitesOf(Record record, string field) =>
        sites.GetValueOrDefault((record, field)) ?? [];

    public void AddSite(Record record, string field, FieldSite site) =>
        sites[(record, field)] = [.. SitesOf(record, field), site];

    public void AddDoubt(string reason, bool stopsRun = false)
    {
        var doubt = Root.Add("doubt", Root.Head);
        doubt.Values["reason"] = FieldValue.Of(ModelWriter.Quote(reason));
        if (stopsRun)
        {
            doubt.Values["stops_run"] = FieldValue.Of("yes");
        }
    }
}
