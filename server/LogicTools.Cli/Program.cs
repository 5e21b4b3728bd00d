using System.Text;
using LogicTools.Cli;

using var profile = StartupProfile.Begin(args);
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// A Windows console has a code page of its own, which Console's writers know; a pipe or a file gets UTF-8.
using var output = Console.IsOutputRedirected ? new StreamWriter(Console.OpenStandardOutput(), utf8) : Console.Out;
using var error = Console.IsErrorRedirected
    ? new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true }
    : Console.Error;
var input = new Lazy<TextReader>(() =>
    Console.IsInputRedirected ? new StreamReader(Console.OpenStandardInput(), utf8) : Console.In
);
return App.Run(
    args,
    new(input, output, error, Environment.CurrentDirectory)
    {
        IsInteractive = !Console.IsInputRedirected,
        CanRedraw = !Console.IsErrorRedirected,
    }
);
