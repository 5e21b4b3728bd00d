using static LogicTools.Tests.Support.SclText;

namespace LogicTools.Tests.Scl;

public class OutsideWorldTests
{
    private static readonly string PrintsLines = Procedure(
        "OPEN FILE 'data.txt' FOR INPUT AS 1\nread_line( #1 , s )\nwhile( not s == $EOF ) do\n"
            + "write( s , '|' )\nread_line( #1 , s )\nendwhile\nclose #1",
        "s : String"
    );

    [Theory]
    [MemberData(nameof(Conditions.EncodingsAndLineEnds), MemberType = typeof(Conditions))]
    public void A_data_file_reads_the_same_however_it_was_saved(string encoding, string lineEnds)
    {
        using var folder = new TempFolder(PrintsLines);
        folder.Write("data.txt", Conditions.Store("Fräse\t2\n\nSäge\n", encoding, lineEnds));
        Assert.Equal("Fräse\t2||Säge|", folder.Run("run", "main.scl").Success());
    }

    [Fact]
    public void A_windows_path_is_written_and_appended_to_through_a_mapping()
    {
        using var folder = new TempFolder(
            Procedure(
                Writes(@"C:\Tmp\X.txt") + "\nOPEN FILE 'c:/tmp/x.TXT' FOR APPEND AS 2\nwrite( #2 , 2.5 , cr )\nclose #2"
            ) + "//- logictools.json\n{ \"drives\": { \"C:\\\\Tmp\": \"out\" } }\n//- out/x.txt\nold"
        );
        folder.Run("run", "main.scl").Success();
        Assert.Equal("new\r\n2.5\r\n", folder.Read("out/x.txt"));
        Assert.Single(Directory.GetFiles(folder["out"]));
    }

    [Fact]
    public void Low_streams_belong_to_one_subroutine_and_high_ones_to_all()
    {
        string Source(int stream) =>
            $"procedure log()\nBegin\nwrite( #{stream} , 'x' )\nEnd\n"
            + Procedure($"OPEN FILE 'a.txt' FOR OUTPUT AS {stream}\nlog()\nclose #{stream}");
        Assert.Contains("it belongs to 'main'", Run(Source(15)).Failure());
        Assert.Equal(0, Run(Source(16)).ExitCode);
    }

    [Theory]
    [InlineData("../outside/x.txt")]
    [InlineData(@"D:\x.txt")]
    [InlineData("link/x.txt")]
    public void Nothing_in_the_workspace_grants_writing_outside_it(string path)
    {
        using var folder = new TempFolder(
            "//- work/main.scl\n"
                + Procedure(Writes(path))
                + "//- work/logictools.json\n{ \"drives\": { \"D:\": \"../outside\" } }\n//- outside/x.txt\nold"
        );
        Directory.CreateSymbolicLink(folder["work/link"], folder["outside"]);
        Assert.Contains("not allowed to write", folder.Run("run", "work/main.scl").Failure());
        Assert.Equal("old", folder.Read("outside/x.txt"));

        folder.Run("run", "work/main.scl", "--map", "D:=outside").Success();
        Assert.Equal("new\r\n", folder.Read("outside/x.txt"));
    }

    [Fact]
    public void The_shell_needs_permission_which_settings_cannot_give()
    {
        var source = Procedure("write( system( 'exit 3' ) )");
        Assert.Contains("run with --allow-shell", Run(source).Failure());
        Assert.Contains(
            "cannot grant permissions",
            Run(source + "//- logictools.json\n{ \"allowShell\": true }").Failure(2)
        );
        Assert.Equal("3", Run(source, "--allow-shell").Success());
    }

    [Fact]
    public void A_native_call_needs_permission_but_sleep_does_not()
    {
        var library =
            OperatingSystem.IsWindows() ? "msvcrt.dll"
            : OperatingSystem.IsMacOS() ? "libSystem.dylib"
            : "libc.so.6";
        var source = Procedure($"write( c_exec( '{library}:atoi' , '41' ) + c_exec( '{library}:abs' , -1 ) )");
        Assert.Contains("run with --allow-native", Run(source).Failure());
        Assert.Equal("42", Run(source, "--allow-native").Success());
        Assert.Contains(
            "cannot load the library 'absent.dll'",
            Run(Procedure("c_exec( 'absent.dll:f' )"), "--allow-native").Failure()
        );
        Assert.Equal("awake", Run(Procedure("c_exec( 'kernel32.dll:Sleep' , 1 )\nwrite( 'awake' )")).Success());
    }

    private static string Writes(string path) =>
        $"OPEN FILE '{path}' FOR OUTPUT AS 1\nwrite( #1 , 'new' , cr )\nclose #1";
}
