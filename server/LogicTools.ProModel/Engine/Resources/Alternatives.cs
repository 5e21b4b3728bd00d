namespace LogicTools.ProModel.Engine;

/// <summary>
/// The ways in which a request such as <c>A And (B Or C)</c> can still be met. Each is a set of its needs, as bits.
/// </summary>
internal struct Alternatives
{
    private ulong[] sets;
    private ulong begun;

    public readonly ReadOnlySpan<ulong> Sets => sets;

    /// <summary>The needs that some remaining alternative has.</summary>
    public ulong Possible { get; private set; }

    /// <summary>The needs that every remaining alternative has.</summary>
    public ulong Certain { get; private set; }
    public readonly bool IsUntouched => begun == 0;

    public void Reset(ulong[] all)
    {
        sets = all;
        begun = 0;
        Begin(0);
    }

    /// <summary>Units have been taken for these needs, which rules out the alternatives that lack them.</summary>
    public void Begin(ulong needs)
    {
        begun |= needs;
        Possible = 0;
        Certain = ulong.MaxValue;
        foreach (var set in sets)
        {
            if ((set & begun) == begun)
            {
                Possible |= set;
                Certain &= set;
            }
        }
    }

    public readonly bool AreMetBy(ulong done)
    {
        foreach (var set in sets)
        {
            if ((set & begun) == begun && (set & done) == set)
            {
                return true;
            }
        }

        return false;
    }
}
