using LogicTools.Core.Diagnostics;
using static LogicTools.Core.Diagnostics.Severity;

namespace LogicTools.Quest.Bcl;

/// <summary>Findings in BCL, in a script or inside SCL. All are warnings, since a script may run in a model that is already open.</summary>
public static class BclRules
{
    public static readonly Rule UnknownCommand = new(
        "unknown-command",
        Warning,
        "A BCL command that LogicTools does not know."
    )
    {
        Why = "It is a misspelling, or one of QUEST's many unpublished commands. In our engine it fails.",
        ExampleLanguage = "bcl",
        Example = "CREATE SOURCE CLAS 'Dock'",
        Remedy = "Correct it, or list the word that is marked under `outsideNames`.",
    };

    public static readonly Rule UnknownObject = new(
        "unknown-object",
        Warning,
        "A class, element or process that is used before it is created."
    )
    {
        Why =
            "The command will fail. After `READ MODEL`, or anything else that may change the model, only a name that is created later is reported.",
        ExampleLanguage = "bcl",
        Example = "CREATE SINK CLASS 'Dock'\nLOCATE ELEMENT 'Dock' AT 0 , 0 , 0",
        Remedy = "Correct the name, or move its `CREATE` up. Elements are named `Class_1`, `Class_2` and so on.",
    };

    public static readonly Rule DuplicateObject = new("duplicate-object", Warning, "A name that is created twice.")
    {
        Why = "The second command will fail.",
        ExampleLanguage = "bcl",
        Example = "CREATE SINK CLASS 'Dock'\nCREATE SOURCE CLASS 'Dock'",
        Remedy = "Rename one.",
    };

    public static readonly Rule InvalidArgument = new(
        "invalid-argument",
        Warning,
        "A value that its BCL command cannot take."
    )
    {
        Why = "It is out of range, or of the wrong kind, so in our engine the command fails.",
        ExampleLanguage = "bcl",
        Example = "CREATE SOURCE CLASS 'Dock'\nSET 'Dock' IAT TO 'exponential( 60'",
        Remedy = "The message says what is needed.",
    };

    public static readonly Rule UnknownProcedure = new(
        "unknown-procedure",
        Warning,
        "A procedure that no compiled file has."
    )
    {
        Why = "`SCL_EXEC` and the logic of an element see only USERDEF and the files that `SCL_COMPILE` has named.",
        ExampleLanguage = "bcl",
        Example = "SCL_EXEC build_line",
        Remedy = "Correct the name, or compile its file first.",
    };

    public static readonly Rule FileNotFound = new(
        "file-not-found",
        Warning,
        "An `SCL_COMPILE` whose file was not found."
    )
    {
        Why = "The command will fail, unless the file is in a library that LogicTools cannot see.",
        ExampleLanguage = "bcl",
        Example = "SCL_COMPILE 'site_macros.scl' 0",
        Remedy = "Add its library to `libraries`, or its name to `outsideNames`.",
    };

    public static IReadOnlyList<Rule> OfCommands { get; } =
    [UnknownCommand, UnknownObject, DuplicateObject, InvalidArgument, UnknownProcedure, FileNotFound];
}
