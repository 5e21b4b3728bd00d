using System.Text;
using LogicTools.Cli;
using LogicTools.Core.Files;
using LogicTools.Core.Workspaces;

namespace LogicTools.Tests.Cli;

/// <summary>Files as users save them: in their own code page, and as .txt.</summary>
public class SavedFileTests
{
    // The second byte of 表 and ソ is a backslash. The bytes of 模式 are also valid UTF-8.
    [Theory]
    [InlineData("gbk", 936, "车床已经完成加工")]
    [InlineData("GB2312", 936, "模式")]
    [InlineData("Shift_JIS", 932, "ソ工程表")]
    [InlineData("windows-1251", 1251, "Станок готов")]
    public void A_file_runs_and_is_formatted_in_the_encoding_that_is_named(string name, int page, string text)
    {
        using var folder = new TempFolder();
        folder.Write("main.scl", Bytes(page, Macro(text, "")));
        Assert.Equal(text, folder.Run("run", "main.scl", "--encoding", name).Success());

        folder.Write("logictools.json", $$"""{ "encoding": "{{name}}" }""");
        folder.Write("unicode.scl", Macro("车床", "   "));
        folder.Run("format", ".").Success();
        Assert.Equal(text, folder.Run("run", "main.scl").Success());
        Assert.Equal("车床", folder.Run("run", "unicode.scl").Success());
        Assert.Equal(Bytes(page, Macro(text, "   ")), File.ReadAllBytes(folder["main.scl"]));
    }

    [Fact]
    public void Data_files_and_libraries_follow_the_setting()
    {
        var body =
            "OPEN FILE 'in.dat' FOR INPUT AS 1\nread_line( #1 , s )\nclose #1\n"
            + "OPEN FILE 'out.dat' FOR OUTPUT AS 1\nwrite( #1 , s , UNIT , len( s ) )\nclose #1";
        using var folder = new TempFolder(
            $"//- work/main.scl\n#include <a.inc>\n{SclText.Procedure(body, "s : String")}"
                + "//- work/logictools.json\n{ \"encoding\": \"gbk\", \"includePaths\": [\"../lib\"] }"
        );
        folder.Write("lib/a.inc", Bytes(936, "Const\nUNIT '台'"));
        folder.Write("work/in.dat", Bytes(936, "车床"));
        folder.Run("run", "work/main.scl").Success();
        Assert.Equal(Bytes(936, "车床台2"), File.ReadAllBytes(folder["work/out.dat"]));
    }

    [Fact]
    public void A_change_of_the_setting_is_followed()
    {
        using var folder = new TempFolder();
        folder.Write("main.scl", Bytes(1251, "-- Станок"));
        var before = new WorkspaceSnapshot(App.Languages, PhysicalFileSystem.Instance);
        Assert.True(before.GetFile(folder["main.scl"])!.Encoding.IsDoubtful);

        folder.Write("logictools.json", """{ "encoding": "windows-1251" }""");
        Assert.Equal("-- Станок", before.WithDiskReread().GetFile(folder["main.scl"])!.Text);
    }

    [Fact]
    public void Bytes_that_are_not_of_the_encoding_are_never_rewritten()
    {
        using var folder = new TempFolder("//- good.scl\n");
        byte[] damaged = [.. Bytes(936, "procedure main()\nBegin\nwrite( '车"), 0x81, .. "' )\nEnd\n"u8];
        folder.Write("main.scl", damaged);
        Assert.Contains("not valid GBK near byte", folder.Run("format", ".", "--encoding", "gbk").Failure());
        Assert.Equal(damaged, File.ReadAllBytes(folder["main.scl"]));
    }

    // In Windows-1252, the second byte of あ is a no-break space, which has a safe fix.
    [Fact]
    public void With_no_setting_a_foreign_file_is_noted_and_no_character_of_it_is_changed()
    {
        using var folder = new TempFolder();
        var bytes = Bytes(932, SclText.Procedure("ああ = 1", "ああ : Integer"));
        folder.Write("main.scl", bytes);
        var outcome = folder.Run("check", ".", "--fix");
        Assert.Contains("[unknown-encoding]", outcome.Output);
        Assert.Contains("its encoding is not known", outcome.Failure());
        Assert.Equal(bytes, File.ReadAllBytes(folder["main.scl"]));
    }

    [Fact]
    public void A_script_says_that_a_file_which_it_compiles_may_be_garbled()
    {
        using var folder = new TempFolder("SCL_COMPILE 'a.scl' 0", "main.bcl");
        folder.Write("a.scl", Bytes(936, Macro("车床已经完成加工", "")));
        Assert.Contains("a.scl:3:9: info: this file is not UTF-8", folder.Run("run", "main.bcl").Error);
    }

    [Fact]
    public void Western_text_needs_no_setting()
    {
        using var folder = new TempFolder();
        folder.Write("main.scl", Bytes(1252, SclText.Procedure("write( 'Größe, ação, “é”' )")));
        Assert.Equal("", folder.Run("check", ".").Success());
    }

    [Fact]
    public void An_unknown_encoding_is_refused()
    {
        using var folder = new TempFolder(SclText.Procedure(""));
        Assert.Contains("there is no encoding 'klingon'", folder.Run("check", ".", "--encoding", "klingon").Failure(2));
        folder.Write("logictools.json", """{ "encoding": "klingon" }""");
        Assert.Contains("expected \"utf-8\", \"gbk\"", folder.Run("check", ".").Failure(2));
    }

    [Theory]
    [InlineData("BCLMACROS/a.txt", "ZOOM 1\nZOOM 2\nINQ SIMULATION TIME", true)]
    [InlineData("a.TXT", "-- the clock\nINQ SIMULATION TIME", true)]
    [InlineData("BCLMACROS/notes.txt", "Run these after lunch.\nSet the clock first.", false)]
    [InlineData("log.txt", "Lathe 12\nRUN 5\nMill 14", false)]
    public void A_text_file_is_bcl_when_it_holds_commands(string name, string text, bool isScript)
    {
        var fixture = new Fixture(text, name);
        Assert.Equal(isScript, fixture.Snapshot.LanguageOf(fixture.File)?.Id == "bcl");
    }

    [Fact]
    public void A_script_in_a_text_file_runs() =>
        Assert.Equal("0\n", TempFolder.RunFixture("INQ SIMULATION TIME", "clock.txt").Success());

    private static string Macro(string text, string margin) =>
        $"procedure main()\r\nBegin\r\n{margin}write( '{text}' ) -- {text}\r\nEnd\r\n";

    private static byte[] Bytes(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text);
}
