using LogicTools.Core.Languages;
using static LogicTools.Core.Languages.Evidence;

namespace LogicTools.Quest.Catalog;

/// <summary>
/// Signatures are written as SCL heads, with three marks more: <c>?</c> after an optional parameter's name, <c>...</c>
/// after one that repeats, and <c>#</c> before a stream.
/// </summary>
public static class Functions
{
    private const string Stream = "stream? : Integer";

    public static readonly BuiltinFunction New = InUse(
        "new() : Pointer",
        "Makes a zeroed structure, of the type of the pointer that it is assigned to. Release it with `free`."
    );

    public static readonly BuiltinFunction Free = Acts(
        "free( pointer : Pointer )",
        Documented,
        "Releases what `new()` made."
    );

    public static readonly BuiltinFunction IsOpen = Pure(
        "is_open( stream : Integer ) : Integer",
        Documented,
        "Whether the stream is in use."
    );

    public static readonly BuiltinFunction CallNative = Waits(
        "c_exec( function : String ; argument... : Simple ) : Integer",
        Documented,
        "Calls a function in a native library, named as in `'kernel32.dll:Sleep'`. "
            + "Our engine needs `--allow-native` for all but that one."
    );

    public static readonly BuiltinFunction Bcl = Waits(
        "bcl( command : String ) : Integer",
        Documented,
        "Executes a BCL command, and returns 0 on success. What it prints is left in `bcl_msg`."
    );

    /// <summary>What <c>x:8:2</c> stands for. No code can call it by name.</summary>
    public static readonly BuiltinFunction Formatted = Pure(
        "value:width:decimals( value : Simple ; width : Integer ; decimals? : Integer ) : String",
        Inferred,
        "The value as text, with spaces on the left up to the width."
    );

    public static IReadOnlyList<BuiltinFunction> All { get; } =
    [
        // Text
        Pure("len( text : String ) : Integer", Documented, "How many characters the text has."),
        Pure(
            "substr( text : String ; start : Integer ; length : Integer ) : String",
            Documented,
            "Up to `length` characters from position `start`, counted from 1."
        ),
        Pure("leftstr( text : String ; length : Integer ) : String", Documented, "The first `length` characters."),
        Pure("rightstr( text : String ; length : Integer ) : String", Documented, "The last `length` characters."),
        Pure(
            "index( text : String ; part : String ; start? : Integer ) : Integer",
            Documented,
            "Where `part` first stands at or after `start`, counted from 1; 0 when it is absent. "
                + "Leaving `start` out is inferred."
        ),
        Pure("asc( text : String ) : Integer", Documented, "The code of the first character."),
        Pure("chr( code : Integer ) : String", Documented, "The character with this code."),
        Pure("val( text : String ) : Real", Documented, "The number that the text spells."),
        Pure(
            "str( format : Simple ; value... : Simple ) : String",
            Inferred,
            "A number as text: `str( 5 )`, or with a C format, `str( '%.2f' , x )`."
        ),
        InUse(
            "parse_str( text : String ; delimiter : String ; Var piece... : Simple ) : Integer",
            "Cuts the text at each delimiter and stores the pieces in the variables. "
                + "Returning how many it stored is inferred."
        ),
        // Streams and prompts
        Acts(
            "write( #stream? : Integer ; value... : Printable )",
            Documented,
            "Prints the values, with nothing between them, to a stream or else to the screen. End a line with `cr`. "
                + "A width and decimals, as in `x:8:2`, are inferred."
        ),
        Acts(
            "read_line( #stream? : Integer ; Var line : String )",
            Documented,
            "Reads the next line of a stream, or `$EOF` at its end. With no stream, it asks the user."
        ),
        IsOpen,
        InUse(
            "item_pop_up( title : String ; items : Array[] of String ; Var picked : Integer ) : Integer",
            "Lets the user pick an item, and stores its index. "
                + "Returning true for a pick and false for a cancel is inferred."
        ),
        InUse(
            "file_pop_up( folders : Strings ; Var path : String ) : Integer",
            "Lets the user pick a file from one folder or several, and stores its path. "
                + "Returning true for a pick is inferred."
        ),
        InUse(
            "inquire_config_path( name : String ; Var folders : Array[] of String ; Var count : Integer )",
            "Lists a folder of every library: `'DATA$LIB'` gives each library's DATA folder."
        ),
        Waits("read_kbd( prompt : String ; Var answer : Simple )", Inferred, "Asks the user for a value."),
        // Memory and the outside
        New,
        Free,
        Bcl,
        CallNative,
        Waits(
            "system( command : String ) : Integer",
            Inferred,
            "Runs a shell command and returns its exit code. Our engine needs `--allow-shell`."
        ),
        // Mathematics
        Pure("abs( x : Real ) : Number", Inferred, "The number without its sign."),
        Pure("min( first : Real ; other... : Real ) : Number", Inferred, "The smallest of the numbers."),
        Pure("max( first : Real ; other... : Real ) : Number", Inferred, "The largest of the numbers."),
        Pure(
            "mod( x : Real ; divisor : Real ) : Number",
            Inferred,
            "The remainder of a division, with the sign of `x`."
        ),
        Pure("int( x : Real ) : Integer", Inferred, "The number without its fraction."),
        Pure("trunc( x : Real ) : Integer", Inferred, "The number without its fraction."),
        Pure("round( x : Real ) : Integer", Inferred, "The nearest whole number; a half goes away from zero."),
        Pure("floor( x : Real ) : Integer", Inferred, "The largest whole number that is not above `x`."),
        Pure("ceil( x : Real ) : Integer", Inferred, "The smallest whole number that is not below `x`."),
        Pure("sqrt( x : Real ) : Real", Inferred, "The square root."),
        Pure("pow( x : Real ; power : Real ) : Real", Inferred, "`x` raised to a power."),
        Pure("exp( x : Real ) : Real", Inferred, "e raised to the power `x`."),
        Pure("ln( x : Real ) : Real", Inferred, "The natural logarithm."),
        Pure("log( x : Real ) : Real", Inferred, "The natural logarithm."),
        Pure("log10( x : Real ) : Real", Inferred, "The logarithm to base 10."),
        Pure("sin( radians : Real ) : Real", Inferred, "The sine."),
        Pure("cos( radians : Real ) : Real", Inferred, "The cosine."),
        Pure("tan( radians : Real ) : Real", Inferred, "The tangent."),
        Pure("asin( x : Real ) : Real", Inferred, "The angle, in radians, whose sine is `x`."),
        Pure("acos( x : Real ) : Real", Inferred, "The angle, in radians, whose cosine is `x`."),
        Pure("atan( x : Real ) : Real", Inferred, "The angle, in radians, whose tangent is `x`."),
        Pure("atan2( y : Real ; x : Real ) : Real", Inferred, "The angle, in radians, of the point (x, y)."),
        // Distributions
        Draws("uniform( low : Real ; high : Real", "A random number, equally likely anywhere from `low` to `high`."),
        Draws("exponential( mean : Real", "A random time between independent events."),
        Draws("normal( mean : Real ; deviation : Real", "A random number from a normal distribution."),
        Draws(
            "lognormal( mean : Real ; deviation : Real",
            "A positive random number with this mean and standard deviation, whose logarithm is normal."
        ),
        Draws(
            "triangular( low : Real ; mode : Real ; high : Real",
            "A random number from `low` to `high`, likeliest at `mode`."
        ),
        Draws("weibull( shape : Real ; scale : Real", "A random number from a Weibull distribution."),
        Draws(
            "gamma( shape : Real ; scale : Real",
            "A random number from a gamma distribution, with mean `shape * scale`."
        ),
        Draws("erlang( mean : Real ; phases : Real", "The sum of `phases` exponential times, with this mean in all."),
        Draws("beta( alpha : Real ; beta : Real", "A random number from 0 to 1, from a beta distribution."),
        Draws("poisson( mean : Real", "A random count of independent events."),
        // The model
        Pure("get_process( name : String ) : Process", Documented, "The process with this name, or `NULL`."),
        Pure("get_element( name : String ) : Element", Inferred, "The element with this name, or `NULL`."),
        Pure(
            "get_element_class( name : String ) : Element_Class",
            Inferred,
            "The element class with this name, or `NULL`."
        ),
        Pure("get_part_class( name : String ) : Part_Class", Inferred, "The part class with this name, or `NULL`."),
        Waits("sim_error( message : String )", Inferred, "Stops the run with an error."),
        Waits(
            "get_command() : Agv_Cmd",
            Inferred,
            "For a labor or an AGV: says that its last command is done, and waits for the next."
        ),
        Waits(
            "do_command( command : Agv_Cmd )",
            Inferred,
            "Carries a command out, with the popup for its type or else in the default way."
        ),
        Waits(
            "get_request() : Agv_Cmd",
            Inferred,
            "For a controller: waits for a request, which is a `LOAD_CMD` to carry a part or a `WORK_CMD` to "
                + "help with a process."
        ),
        Acts(
            "assign_request( request : Agv_Cmd ; crew : Element )",
            Inferred,
            "Gives a labor or an AGV the commands that meet a request, after any that it has."
        ),
        InUse("destroy( part : Part )", "Removes a part from the model."),
        Acts(
            "pass( part? : Part )",
            Inferred,
            "Makes a part ready to leave the element; with no argument, every part that it has taken in."
        ),
        Acts("produce( class : Part_Class ) : Part", Inferred, "Makes a new part, ready to leave the element."),
        Waits(
            "do_process( process : Process )",
            Inferred,
            "Runs a process on this element: takes what it requires, works for its time, and makes its products."
        ),
    ];

    private static BuiltinFunction Pure(string head, Evidence evidence, string description) =>
        new(NameIn(head), ShapeIn(head), evidence, description) { IsPure = true };

    private static BuiltinFunction Acts(string head, Evidence evidence, string description) =>
        new(NameIn(head), ShapeIn(head), evidence, description);

    private static BuiltinFunction Waits(string head, Evidence evidence, string description) =>
        new(NameIn(head), ShapeIn(head), evidence, description) { MayWait = true };

    private static BuiltinFunction InUse(string head, string description) =>
        new(NameIn(head), ShapeIn(head), Documented, description) { IsSeenOnlyInUse = true };

    private static BuiltinFunction Draws(string opening, string description) =>
        new(NameIn(opening), ShapeIn($"{opening} ; {Stream} ) : Real"), Inferred, description)
        {
            IsDistribution = true,
        };

    private static string NameIn(string head) => head[..head.IndexOf('(')];

    private static Signature ShapeIn(string head)
    {
        var parts = head.Split('(', ')');
        var parameters = parts[1]
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(ParameterIn);
        return new([.. parameters], parts[2].Length == 0 ? SclType.Nothing : Types.Parse(parts[2].TrimStart(' ', ':')));
    }

    private static Parameter ParameterIn(string text)
    {
        var sides = text.Split(" : ");
        var name = sides[0].Split(' ')[^1];
        return new(
            name.Trim('#', '?', '.'),
            Types.Parse(sides[1]),
            IsByReference: sides[0].StartsWith("Var ", StringComparison.Ordinal)
        )
        {
            IsStream = name.StartsWith('#'),
            IsOptional = name.EndsWith('?') || name.EndsWith('.'),
            Repeats = name.EndsWith('.'),
        };
    }
}
