namespace LogicTools.Runtime.Scheduling;

/// <summary>
/// Something that can be due at one time. It is made once and set again and again, so an event allocates nothing.
/// </summary>
public class Alarm
{
    private readonly Action? ring;

    public Alarm(Action ring) => this.ring = ring;

    /// <summary>For an alarm that overrides <see cref="Ring"/>, which saves a call at each event.</summary>
    protected Alarm() { }

    public long DueAt { get; internal set; }

    public bool IsSet => Ticket != 0;

    /// <summary>Tells its latest entry in the calendar from those that were cancelled or replaced.</summary>
    internal long Ticket { get; set; }

    public virtual void Cancel() => Ticket = 0;

    protected internal virtual void Ring() => ring!();
}
