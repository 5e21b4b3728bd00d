using System.Diagnostics;
using LogicTools.Core.Files;

namespace LogicTools.Tests.Core;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder folder = new("the old text", "a.txt");

    public void Dispose() => folder.Dispose();

    private string Shell(string command)
    {
        var start = new ProcessStartInfo("sh", ["-ec", command])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
        };
        using var shell = Process.Start(start)!;
        var output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        Assert.Equal(0, shell.ExitCode);
        return output;
    }

    private void Replace(string name, string text) =>
        AtomicFile.Write(folder[name], System.Text.Encoding.UTF8.GetBytes(text));

    [LinuxFact]
    public void Every_name_of_a_file_gets_the_new_text_whether_it_is_longer_or_shorter()
    {
        Shell("ln a.txt hard.txt; ln -s a.txt soft.txt");
        foreach (var text in new[] { "a text that is longer than the old", "short" })
        {
            Replace("soft.txt", text);
            Assert.Equal([text, text], [folder.Read("a.txt"), folder.Read("hard.txt")], StringComparer.Ordinal);
        }

        Assert.Equal("a.txt", new FileInfo(folder["soft.txt"]).LinkTarget);
        Assert.Equal(3, Directory.GetFiles(folder.Root).Length);
    }

    [LinuxFact]
    public void The_owner_and_the_mode_stay()
    {
        // Only root can give a file away; for another user the owner is its own.
        var before = Shell("chown 1234:5678 a.txt 2>/dev/null || true; chmod 2750 a.txt; stat -c '%u %g %a' a.txt");
        Replace("a.txt", "new");
        Assert.Equal(before + "new", Shell("stat -c '%u %g %a' a.txt; cat a.txt"));
    }

    [LinuxFact]
    public async Task A_pipe_is_written_and_not_replaced()
    {
        Shell("mkfifo pipe");
        var reading = Task.Run(() => Shell("cat pipe"));
        Replace("pipe", "through");
        Assert.Equal("through", await reading.WaitAsync(ProgramProcess.Patience));
        Assert.Equal("fifo\n", Shell("stat -c %F pipe"));
    }

    [Theory]
    [InlineData("--results a.txt", "cannot write a.txt: the file is read-only")]
    [InlineData("--report a.txt", "cannot write a.txt: the file is read-only")]
    [InlineData("--coverage a.txt", "cannot write a.txt: the file is read-only")]
    [InlineData("--trace-file a.txt", "cannot write a.txt: the file is read-only")]
    [InlineData("--results r.xls", "cannot write r.xls: Excel's old format")]
    [InlineData("--results r --report ./r", "it is named for two outputs")]
    public void An_output_that_cannot_be_written_is_found_before_the_run(string options, string message)
    {
        folder.Write("m.promodel", Sketch.Model("model {; initialization {; Display \"begun\";};}"));
        var file = new FileInfo(folder["a.txt"]) { IsReadOnly = true };
        var outcome = folder.Run(["run", "m.promodel", .. options.Split(' ')]);
        file.IsReadOnly = false;
        Assert.Contains(message, outcome.Failure(2));
        Assert.Empty(outcome.Output);
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }
}
