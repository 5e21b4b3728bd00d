using LogicTools.ProModel.Records;

namespace LogicTools.ProModel.Formats.Binary;

internal sealed class ArrivalReader(ModInput input)
{
    private readonly ByteReader bytes = input.Bytes;

    public void Read()
    {
        var arrival = input.Root.Add("arrival");
        var entity = input.ReadEntityName();
        var location = input.LocationName(bytes.WordCode());
        arrival.Show("entity", entity ?? ModInput.NoName);
        arrival.Show("location", location ?? ModInput.NoName);
        var frequency = bytes.Text();
        arrival.Text("frequency", frequency);
        arrival.Text("occurrences", bytes.Text());
        arrival.Text("quantity", bytes.Text(), usual: "1");
        var firstTime = bytes.Text();
        arrival.Logic("logic", bytes.Lines());
        arrival.Show("cycle", input.Find(input.Cycles, bytes.WordCode(), "arrival cycle")?.Name);
        arrival.Text("offset", bytes.Text());
        arrival.Text("variation", bytes.Text());
        var date = bytes.Date();
        if (bytes.Flag())
        {
            AddDate(arrival, date);
        }
        else if (string.IsNullOrWhiteSpace(firstTime.Value))
        {
            // ProModel waits for one interval where the text would start at 0.
            arrival.Show("first_time", frequency.Value);
            arrival.AddSite("first_time", new TextSite(firstTime, BlankForOneInterval));
        }
        else
        {
            arrival.Text("first_time", firstTime, usual: "0");
        }

        bytes.Zeros(3, "an arrival that repeats daily or weekly");
        arrival.Flag("disabled", bytes.Flag());
        if (entity is null && location is null)
        {
            input.ReplaceWithBlank(arrival.Record);
        }
    }

    private static string BlankForOneInterval(Record edited)
    {
        var firstTime = Row.Spelled(edited, "first_time");
        if (firstTime == Row.Spelled(edited, "frequency"))
        {
            return "";
        }

        return firstTime == "" ? "0" : firstTime;
    }

    private void AddDate(Row arrival, DateTime? date)
    {
        if (date - input.Start is { Ticks: >= 0 } wait)
        {
            arrival.Show("first_time", Row.Time(wait));
            return;
        }

        var which = $"'{arrival.Record.Text("entity")}' at '{arrival.Record.Text("location")}'";
        input.Model.AddDoubt(
            $"the arrival of {which} has a first date that is not within the run's dates",
            stopsRun: true
        );
    }
}
