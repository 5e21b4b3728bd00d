using LogicTools.Core.Files;

namespace LogicTools.Tests.DataFiles;

public class SharedOutputTests
{
    [Theory]
    [InlineData("APPEND", "old\r\n")]
    [InlineData("OUTPUT", "")]
    public void Two_scl_streams_on_one_file_write_in_turn(string firstMode, string kept)
    {
        using var folder = new TempFolder(
            $"""
            procedure main()
            Begin
               OPEN FILE 'log.txt' FOR TEXT {firstMode} AS 1
               OPEN FILE './LOG.txt' FOR TEXT APPEND AS 2
               write( #1 , 'a' , cr )
               write( #2 , 'b' , cr )
               CLOSE #2
               write( #1 , 'c' , cr )
            End
            """
        );
        folder.Write("log.txt", "old\r\n");
        folder.Run("run", "main.scl").Success();
        Assert.Equal(kept + "a\r\nb\r\nc\r\n", folder.Read("log.txt"));
    }

    [Fact]
    public void So_do_two_files_of_a_model_whether_the_file_is_new_or_not()
    {
        const string Model = """
            file One: write = "log.txt"
            file Two: write = "log.txt"
            model {; initialization {; WriteLine One, 1; WriteLine Two, 2; WriteLine One, 3;};}
            """;
        using var folder = new TempFolder(Sketch.Model(Model), "m.promodel");
        folder.Run("run", "m.promodel", "--replications", "2").Success();
        Assert.Equal("123123", string.Concat(folder.Read("log.txt").Where(char.IsDigit)));
    }

    [Fact]
    public void An_append_goes_after_what_another_program_has_appended()
    {
        using var folder = new TempFolder();
        using (var first = new WriteStream(folder["log.txt"], FileMode.Append, FileShare.ReadWrite))
        using (var second = new WriteStream(folder["log.txt"], FileMode.Append, FileShare.ReadWrite))
        {
            first.Write("a"u8);
            second.Write("b"u8);
            first.Write("c"u8);
        }

        Assert.Equal("abc", folder.Read("log.txt"));
    }
}
