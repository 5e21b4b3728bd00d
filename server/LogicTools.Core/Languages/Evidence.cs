namespace LogicTools.Core.Languages;

/// <summary>How we know a thing about a vendor's language.</summary>
public enum Evidence
{
    /// <summary>Read in published code or a manual.</summary>
    Documented,

    /// <summary>Recalled or guessed, and so never grounds for an error.</summary>
    Inferred,
}
