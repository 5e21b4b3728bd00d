using LogicTools.Core.Diagnostics;
using static LogicTools.Core.Diagnostics.Severity;

namespace LogicTools.Quest.Scl;

/// <summary>Every kind of finding in SCL.</summary>
public static class SclRules
{
    public static readonly Rule SyntaxError = new("syntax-error", Error, "Code that breaks SCL's grammar.")
    {
        Why = "QUEST will not compile the file. Where the grammar itself is inferred, this is a warning.",
        Example = Procedure("Var\n   n : Integer", "if( n = 1 ) then\n   n = 2\nendif"),
        Remedy = "The message says what was expected.",
    };

    public static readonly Rule UnknownSyntax = new(
        "unknown-syntax",
        Warning,
        "An operator, directive or section that LogicTools does not know."
    )
    {
        Why = "QUEST may accept it, but no published code uses it.",
        Example = Procedure("", "write( 1 != 2 )"),
        Remedy = "Use the known form, or suppress the finding if QUEST compiles it.",
    };

    public static readonly Rule UndeclaredVariable = new("undeclared-variable", Error, "An assignment to a name that is not declared.")
    {
        Why = "SCL has no implicit variables. It is usually a misspelling.",
        Example = Procedure("Var\n   total : Real", "totl = 1"),
        Remedy = "Correct the name, or declare it under `Var`.",
    };

    public static readonly Rule UnknownName = new("unknown-name", Warning, "A name that is neither declared nor a known built-in.")
    {
        Why = "It is a misspelling, or one of the QUEST built-ins that LogicTools does not know. The engine stops there.",
        Example = Procedure("", "write( lne( 'abc' ) )"),
        Remedy = "Correct the name, or list it under `outsideNames` in the settings.",
    };

    public static readonly Rule UnknownField = new("unknown-field", Warning, "A field that the handle or structure is not known to have.")
    {
        Why = "It is a misspelling, a user attribute that is not declared, or a field that LogicTools does not know.",
        Example = Procedure("", "write( first_process->nmae )"),
        Remedy = "Correct the name, declare it under `User_attrib`, or list it under `outsideNames`.",
    };

    public static readonly Rule UnknownType = new("unknown-type", Warning, "A type that is neither a structure nor a known built-in.")
    {
        Why = "Variables of the type are not checked.",
        Example = "procedure show( n : Integr )\nBegin\n   write( n )\nEnd",
        Remedy = "Correct the name, include the structure, or list it under `outsideNames`.",
    };

    public static readonly Rule UnknownStatement = new("unknown-statement", Warning, "A line that is no statement that LogicTools knows.")
    {
        Why = "QUEST has more statements than are published. The engine stops there.",
        Example = Procedure("", "retrun"),
        Remedy = "Correct it, or list its first word under `outsideNames`.",
    };

    public static readonly Rule ArgumentCount = new("argument-count", Error, "A call with too few or too many arguments.")
    {
        Why = "QUEST will not compile it. For a built-in whose full signature is not published, this is a warning.",
        Example = Procedure("", "write( leftstr( 'abc' ) )"),
        Remedy = "Match the signature.",
    };

    public static readonly Rule ArgumentType = new("argument-type", Error, "An argument of the wrong type.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = Procedure("", "write( chr( 'A' ) )"),
        Remedy = "Pass a value of the parameter's type.",
    };

    public static readonly Rule ArgumentNotVariable = new(
        "argument-not-variable",
        Error,
        "A `Var` parameter given something that is not a variable."
    )
    {
        Why = "The subroutine has nowhere to store its result.",
        Example = Procedure("", "read_line( #16 , 'text' )"),
        Remedy = "Pass a variable, an array element or a field.",
    };

    public static readonly Rule TypeMismatch = new("type-mismatch", Error, "A value used as something that it is not.")
    {
        Why = "QUEST will not compile it. Where QUEST may convert the value, this is a warning.",
        Example = Procedure("Var\n   count : Integer", "count = 'ten'"),
        Remedy = "Convert the value, or change the declaration.",
    };

    public static readonly Rule NotAssignable = new("not-assignable", Error, "An assignment to a constant, a call or another value.")
    {
        Why = "Only variables, array elements and fields hold values.",
        Example = Procedure("Const\n   size 10", "size = 20"),
        Remedy = "Declare it under `Var`.",
    };

    public static readonly Rule FieldOperator = new("field-operator", Error, "`.` on a pointer or handle, or `->` on a structure.")
    {
        Why = "`->` goes through a pointer or handle, and `.` into a structure variable. On a handle, `.` is a warning.",
        Example = $"{Point}\nprocedure show( p : @point )\nBegin\n   write( p.x )\nEnd",
        Remedy = "Use the other operator.",
    };

    public static readonly Rule DuplicateDeclaration = new("duplicate-declaration", Error, "A name declared twice in one scope.")
    {
        Why = "Names ignore case, so `Total` and `total` are the same name.",
        Example = Procedure("Var\n   total , Total : Real", "total = 1"),
        Remedy = "Remove or rename one.",
    };

    public static readonly Rule CircularDefinition = new(
        "circular-definition",
        Error,
        "A constant, define or structure that is defined by itself."
    )
    {
        Why = "It has no value or size.",
        Example = Procedure("Const\n   size size + 1", "write( size )"),
        Remedy = "Give it a value. A structure can hold a pointer to its own type.",
    };

    public static readonly Rule MissingReturn = new("missing-return", Warning, "A routine that can end without returning a value.")
    {
        Why = "Its result is undefined. The engine stops there.",
        Example = "routine sign( x : Real ) : Integer\nBegin\n   if( x > 0 ) then\n      return 1\n   endif\nEnd",
        Remedy = "Return a value on every path.",
    };

    public static readonly Rule UnreachableCode = new("unreachable-code", Warning, "Statements that can never run.")
    {
        Why = "They follow a `return`, a `break` or a loop with no way out.",
        Example = Procedure("", "return\nwrite( 'done' , cr )"),
        Remedy = "Remove or move them.",
        MarksUnneededCode = true,
    };

    public static readonly Rule UnusedVariable = new("unused-variable", Warning, "A variable that nothing mentions.")
    {
        Why = "It is left over, or another name was used by mistake. Parameters, and variables that other files can see, are passed over.",
        Example = Procedure("Var\n   spare : Integer", "write( 'hello' , cr )"),
        Remedy = "Remove it.",
        MarksUnneededCode = true,
    };

    public static readonly Rule UnusedConstant = new("unused-constant", Warning, "A constant that nothing mentions.")
    {
        Why = "Its value may have been typed out somewhere instead. Constants of included files are passed over.",
        Example = Procedure("Const\n   offset 32", "write( 97 - 32 )"),
        Remedy = "Use it or remove it.",
        MarksUnneededCode = true,
    };

    public static readonly Rule IndexOutOfRange = new("index-out-of-range", Error, "A constant index that the array does not have.")
    {
        Why = "Arrays count from 0, so the last index is one less than the size.",
        Example = Procedure("Var\n   names : Array[ 3 ] of String", "names[ 3 ] = 'last'"),
        Remedy = "Correct the index or the size.",
    };

    public static readonly Rule StreamNotClosed = new("stream-not-closed", Warning, "A stream that is still open when its subroutine ends.")
    {
        Why = "The file may stay locked or unfinished. Global streams, above 15, are passed over.",
        Example = Procedure("", "OPEN FILE 'log.txt' FOR OUTPUT AS 1\nwrite( #1 , 'started' , cr )"),
        Remedy = "Add `close #stream` before each way out.",
    };

    public static readonly Rule MemoryLeak = new("memory-leak", Warning, "A `new()` that is never freed, returned, stored or passed on.")
    {
        Why = "Each call loses memory until QUEST is closed.",
        Example = $"{Point}\n{Procedure("Var\n   p : @point", "p = new()\np->x = 1")}",
        Remedy = "Call `free`, or use a structure variable.",
    };

    public static readonly Rule MissingExtern = new(
        "missing-extern",
        Warning,
        "A USERDEF subroutine that is called without an `Extern` entry."
    )
    {
        Why = "QUEST compiles USERDEF at start-up, but each file must still declare what it uses.",
        Remedy = "The quick fix adds the entry.",
    };

    public static readonly Rule ExternMismatch = new(
        "extern-mismatch",
        Warning,
        "An `Extern` entry that disagrees with the subroutine that it declares."
    )
    {
        Why = "Calls would pass the wrong things. The entry is usually older than the subroutine.",
        Example = "Extern\n   routine half( x : Integer ) : Real\n\nroutine half( x : Real ) : Real\nBegin\n   return x / 2\nEnd",
        Remedy = "The quick fix rewrites the entry.",
    };

    public static readonly Rule PollingLoop = new(
        "polling-loop",
        Warning,
        "A loop that waits a fixed time, again and again, to see whether something has changed."
    )
    {
        Why = "A short wait slows the whole model down, and a long one notices too late.",
        Example = "procedure await_part( m : Element )\nBegin\n   while( m->in_parts[ 0 ] == NULL ) do\n      delay 5\n   endwhile\nEnd",
        Remedy = "Use `WAIT UNTIL EVENT`, or `WAIT UNTIL SIGNAL` where there is no event.",
    };

    public static readonly Rule PastedCharacter = new(
        "pasted-character",
        Warning,
        "No-break spaces, invisible characters or curly quotes in code."
    )
    {
        Why = "Web pages and word processors put them in, and QUEST expects plain ASCII. Each kind is reported once in a file.",
        Example = Procedure("", "write( \u2018hello\u2019 )"),
        Remedy = "The quick fix, or `check --fix`, replaces them all.",
    };

    public static readonly Rule IncludeNotFound = new("include-not-found", Warning, "An `#include` whose file was not found.")
    {
        Why = "It could declare anything, so unknown names in the file are reported only when they look like misspellings.",
        Example = "#include <site_limits.inc>",
        Remedy = "Add its folder to `includePaths`, or its name to `outsideNames`.",
    };

    public static readonly Rule IncludeCycle = new("include-cycle", Warning, "A file that includes itself, directly or through others.")
    {
        Why = "LogicTools reads each file once, but QUEST may not stop.",
        Remedy = "Move what both need into a third file.",
    };

    public static readonly Rule SiemensScl = new("siemens-scl", Info, "A `.scl` file in Siemens' PLC language.")
    {
        Why = "It shares the extension, but is another language, so it is not checked.",
        Example = "FUNCTION_BLOCK Motor\nVAR_INPUT\n   Start : BOOL;\nEND_VAR\nEND_FUNCTION_BLOCK",
        Remedy = "Nothing, or list the file under `exclude`.",
    };

    private const string Point = "structure point\n   x : Real\nendstructure\n";

    public static IReadOnlyList<Rule> All { get; } =
    [
        SyntaxError,
        UnknownSyntax,
        UndeclaredVariable,
        UnknownName,
        UnknownField,
        UnknownType,
        UnknownStatement,
        ArgumentCount,
        ArgumentType,
        ArgumentNotVariable,
        TypeMismatch,
        NotAssignable,
        FieldOperator,
        DuplicateDeclaration,
        CircularDefinition,
        MissingReturn,
        UnreachableCode,
        UnusedVariable,
        UnusedConstant,
        IndexOutOfRange,
        StreamNotClosed,
        MemoryLeak,
        MissingExtern,
        ExternMismatch,
        PollingLoop,
        PastedCharacter,
        IncludeNotFound,
        IncludeCycle,
        SiemensScl,
    ];

    private static string Procedure(string sections, string body) =>
        $"procedure main()\n{(sections.Length > 0 ? sections + "\n" : "")}Begin\n   {body.Replace("\n", "\n   ")}\nEnd";
}
