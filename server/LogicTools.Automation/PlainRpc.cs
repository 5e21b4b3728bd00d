using System.Text.RegularExpressions;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace LogicTools.Automation;

/// <summary>
/// Answers a wrong request in plain words. The library would send .NET's exceptions, with their stack traces.
/// </summary>
internal sealed partial class PlainRpc(IJsonRpcMessageHandler handler) : JsonRpc(handler)
{
    protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception) =>
        new() { Code = JsonRpcErrorCode.InternalError, Message = exception.GetBaseException().Message };

    protected override ValueTask SendAsync(JsonRpcMessage message, CancellationToken cancellationToken)
    {
        if (message is JsonRpcError { Error: { } error })
        {
            error.Data = null;
            if (error.Code == JsonRpcErrorCode.InvalidParams)
            {
                error.Message = ExplainArguments(error.Message ?? "");
            }
        }

        return base.SendAsync(message, cancellationToken);
    }

    // The library tells which argument was wrong only in the words of its message.
    private static string ExplainArguments(string message)
    {
        var method = MethodName().Match(message).Groups[1].Value;
        if (WrongArgument().Match(message) is not { Success: true } wrong)
        {
            return $"{method} lacks an argument that it needs, or has one too many";
        }

        var kind = wrong.Groups[2].Value switch
        {
            var type when type.Contains("Int", StringComparison.Ordinal) => "a whole number of 32 bits",
            var type when type.Contains("Double", StringComparison.Ordinal) => "a number",
            var type when type.Contains("Boolean", StringComparison.Ordinal) => "true or false",
            var type when type.Contains("String", StringComparison.Ordinal) => "a string",
            _ => "of another type",
        };
        return $"the argument {wrong.Groups[1].Value} of {method} must be {kind}";
    }

    [GeneratedRegex(@"method '([^'/]*)")]
    private static partial Regex MethodName();

    [GeneratedRegex("with name \"([^\"]*)\".*? to type \"([^\"]*)\"")]
    private static partial Regex WrongArgument();
}
