using LogicTools.Core.Diagnostics;
using LogicTools.Core.Text;
using LogicTools.Quest.Catalog;

namespace LogicTools.Quest.Scl.Semantics;

internal static class ArgumentCountRule
{
    public static readonly Rule Rule = new(
        "argument-count",
        Severity.Error,
        "A call with too few or too many arguments."
    )
    {
        Why = "QUEST will not compile it. For a built-in whose full signature is not published, this is a warning.",
        Example = RuleExamples.Procedure("", "write( leftstr( 'abc' ) )"),
        Remedy = "Match the signature.",
    };

    /// <summary>Null when the number is right.</summary>
    /// <param name="hasStream">Whether the first of those that are written is a stream, which does not count.</param>
    public static Diagnostic? Check(ICallable callee, int written, bool hasStream, SourceLocation call)
    {
        var parameters = callee.Shape.Parameters;
        var given = written - (hasStream ? 1 : 0);
        var least = parameters.Count(parameter => !parameter.IsOptional);
        var most = parameters is [.., { Repeats: true }]
            ? int.MaxValue
            : parameters.Count(parameter => !parameter.IsStream);
        if (given >= least && given <= most)
        {
            return null;
        }

        var expected =
            least == most ? Wording.Count(least, "argument")
            : given < least ? $"at least {Wording.Count(least, "argument")}"
            : $"at most {Wording.Count(most, "argument")}";
        var where = hasStream ? " after the stream" : "";
        var mayLackMark = given == most + 1 && !hasStream && parameters is [{ IsStream: true }, ..];
        var hint = mayLackMark ? "; a stream is written with '#'" : "";
        var message = $"'{callee.Name}' takes {expected}{where}, but has {given} here{hint}";
        return Rule.At(call, message).ErrorOnlyIf(callee.IsCertain) with
        {
            OutsideName = callee is BuiltinFunction { IsCertain: false } ? callee.Name : null,
        };
    }
}
