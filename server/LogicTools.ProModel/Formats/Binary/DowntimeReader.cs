namespace LogicTools.ProModel.Formats.Binary;

/// <summary>
/// Reads the downtimes of a location or of a resource. The first time is stored before the frequency.
/// </summary>
/// <param name="network">Where a resource's downtimes name their nodes.</param>
internal sealed class DowntimeReader(ModInput input, Row owner, NetworkRow? network = null)
{
    private readonly ByteReader bytes = input.Bytes;

    public void ReadSetup()
    {
        var downtime = owner.Add("setup_downtime");
        downtime.Show("entity", input.ReadEntityName() ?? ModInput.NoName);
        downtime.Show("prior", input.ReadEntityName());
        downtime.Logic("logic", bytes.Lines());
        downtime.Flag("disabled", bytes.Flag());
    }

    public void ReadClock()
    {
        var downtime = ReadSchedule("clock_downtime");
        ReadClaim(downtime);
        downtime.Flag("scheduled", bytes.Flag());
    }

    public void ReadUsage() => ReadClaim(ReadSchedule("usage_downtime"));

    public void ReadEntry() => ReadSchedule("entry_downtime").Flag("disabled", bytes.Flag());

    private Row ReadSchedule(string table)
    {
        var downtime = owner.Add(table);
        downtime.Logic("logic", bytes.Lines());
        downtime.Text("first_time", bytes.Text());
        downtime.Text("frequency", bytes.Text());
        return downtime;
    }

    private void ReadClaim(Row downtime)
    {
        var units = bytes.Text();
        downtime.Text("priority", bytes.Text(), usual: "99");
        if (owner.Record.Table.Name == "resource")
        {
            downtime.Text("units", units);
            var node = bytes.WordCode();
            downtime.Show("node", network is null ? null : input.Find(network.Nodes, node, "node")?.Name);
        }

        downtime.Flag("disabled", bytes.Flag());
    }
}
