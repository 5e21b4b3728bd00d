using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace LogicTools.Tests.Hardening;

/// <summary>
/// Each server gets requests with missing and wrong arguments, and must then still answer a good one.
/// </summary>
public class ProtocolFuzzTests
{
    private const string Source =
        "procedure main()\nVar\n cells : Array[ 3 ] of Real\nBegin\n cells[ 1 ] = 2\n write( cells[ 1 ] )\nEnd\n";
    private static readonly JToken[] Oddities =
    [
        JValue.CreateNull(),
        -1,
        0,
        1,
        2,
        int.MaxValue,
        int.MinValue,
        1e300,
        "",
        " ",
        "\0",
        "(",
        "file:///",
        true,
        new JArray(),
        new JArray(JValue.CreateNull()),
        new JObject(),
    ];

    private static JContainer Damaged(object arguments, Mutator mutator)
    {
        var tree = (JContainer)JToken.FromObject(arguments);
        foreach (
            var victim in tree.Descendants()
                .Where(each => each is not JProperty && mutator.Below(8) == 0)
                .Reverse()
                .ToList()
        )
        {
            if (mutator.Below(4) == 0)
            {
                (victim.Parent as JProperty ?? victim).Remove();
            }
            else
            {
                victim.Replace(mutator.Pick(Oddities).DeepClone());
            }
        }

        return tree;
    }

    [Fact]
    public async Task The_language_server()
    {
        using var folder = new TempFolder(Source);
        using var client = await LspClient.Start(folder);
        var uri = await client.Open(folder, "main.scl");
        var position = new { line = 4, character = 2 };
        var range = new { start = new { line = 4, character = 0 }, end = new { line = 5, character = 3 } };
        var all = new
        {
            textDocument = new
            {
                uri,
                version = 2,
                languageId = "scl",
                text = Source,
            },
            position,
            range,
            positions = new[] { position },
            newName = "x",
            ch = "\n",
            context = new { diagnostics = new JArray(), stoppedLocation = range },
            contentChanges = new[] { new { range, text = "(" } },
        };
        var methods = (
            "didOpen didChange didClose didSave hover completion signatureHelp definition references "
            + "documentHighlight documentSymbol codeAction codeLens documentLink foldingRange selectionRange "
            + "inlayHint inlineValue rename prepareRename formatting rangeFormatting onTypeFormatting "
            + "prepareCallHierarchy semanticTokens/full"
        ).Split(' ');
        foreach (var mutator in Mutator.Seeds(600).Select(seed => new Mutator(seed)))
        {
            var method = $"textDocument/{mutator.Pick(methods)}";
            var arguments = Damaged(all, mutator);
            var error = await Xunit.Record.ExceptionAsync(() =>
                method.Contains("/did") ? client.Notify(method, arguments) : client.Request(method, arguments)
            );
            Assert.True(
                error is null
                    || (
                        error is RemoteRpcException and not ConnectionLostException && !error.Message.Contains("   at ")
                    ),
                $"{method} {arguments}: {error}"
            );
        }

        await client.Open("untitled:last", "procedure p()\nBegin\nx = 1\nEnd\n");
        await client.SeeCodes("untitled:last", "undeclared-variable");
        Assert.Equal(
            -32602,
            (int)
                (
                    await Assert.ThrowsAsync<RemoteMethodNotFoundException>(() =>
                        client.Request("textDocument/hover", new { })
                    )
                ).ErrorCode
        );
        await client.Request("shutdown", null);
        Assert.Equal(
            -32600,
            (
                await Assert.ThrowsAsync<RemoteInvocationException>(() =>
                    client.Request("textDocument/hover", LspClient.At(uri, 0, 0))
                )
            ).ErrorCode
        );
    }

    [Fact]
    public async Task The_debug_adapter()
    {
        using var folder = new TempFolder(Source);
        using var client = await DapClient.Launch(folder["main.scl"], 6);
        await client.Stop();
        await client.Variables("Locals", "cells");
        var all = new
        {
            threadId = 1,
            frameId = 1,
            variablesReference = 1,
            start = 0,
            count = 2,
            startFrame = 0,
            levels = 1,
            name = "cells",
            value = "1",
            expression = "cells[ 0 ]",
            text = "cells.",
            column = 3,
            source = new { path = folder["main.scl"] },
            breakpoints = new[]
            {
                new
                {
                    line = 6,
                    name = "main",
                    dataId = "0",
                    hitCondition = "2",
                },
            },
            filters = new JArray("error"),
            program = folder["main.scl"],
            show = true,
        };
        var commands = (
            "threads stackTrace scopes variables evaluate setVariable setExpression completions "
            + "exceptionInfo dataBreakpointInfo setBreakpoints setFunctionBreakpoints setDataBreakpoints "
            + "setExceptionBreakpoints pause launch source logictools/answer logictools/simulation "
            + "logictools/goToTime"
        ).Split(' ');
        foreach (var mutator in Mutator.Seeds(1500).Select(seed => new Mutator(seed)))
        {
            var request = new JObject
            {
                ["seq"] = -1,
                ["type"] = "request",
                ["command"] = mutator.Pick(commands),
                ["arguments"] = Damaged(all, mutator),
            }.ToString();
            await client.Write(mutator.Below(20) == 0 ? request[..mutator.Below(request.Length)] : request);
            await client.Request("threads");
        }

        Assert.Equal("2", await client.Evaluate("1 + 1"));
        Assert.Equal("", client.Printed("stderr"));
    }

    [Fact]
    public async Task The_automation_server()
    {
        using var folder = TempFolder.CopyOf("examples/ProModel");
        using var client = await AutomationClient.Load(folder["forklift.promodel"]);
        foreach (var mutator in Mutator.Seeds(2500).Select(seed => new Mutator(seed)))
        {
            int table = mutator.Pick([1, 3, 4, 11, 12, 18, 19, 20, 21, 22, 23, 33, 41, 53, 56, 58, mutator.Below(110)]),
                field = mutator.Below(16);
            var (method, arguments) = mutator.Pick<(string, object[])>(
                [
                    ("SelectMainRecordByIndex", [table, 1 + mutator.Below(2)]),
                    ("AppendRecord", [table]),
                    ("InsertRecord", [table]),
                    ("DeleteRecord", [table]),
                    ("GetIntFieldValue", [table, field]),
                    ("GetStringFieldValue", [table, field]),
                    ("SetIntFieldValue", [table, field, mutator.Below(5)]),
                    ("SetStringFieldValue", [table, field, mutator.Mutate("Gap + 1", "a to b { c } // d")]),
                    ("SelectData", [1, 1, 1, table, field, 1]),
                ]
            );
            var error = await Xunit.Record.ExceptionAsync(() => client.Send(method, [.. Damaged(arguments, mutator)]));
            Assert.True(
                error is null or RemoteMethodNotFoundException,
                $"{method} {string.Join(' ', arguments)}: {error}"
            );
        }

        await client.Call("SaveAs", folder["changed.promodel"]);
        await client.Call("LoadModel", folder["changed.promodel"]);
    }
}
