using System.Text;
using LogicTools.Core.Editing;
using LogicTools.Core.Text;

namespace LogicTools.Quest.Catalog;

public interface ICallable : ISymbol
{
    Signature Shape { get; }

    /// <summary>Whether a call that does not fit the signature is certainly wrong.</summary>
    bool IsCertain { get; }
}

/// <param name="Name">Empty in an Extern entry that gives only types.</param>
public sealed record Parameter(string Name, SclType Type, bool IsByReference)
{
    /// <summary>Written with a '#'; when it is left out, the later arguments move up.</summary>
    public bool IsStream { get; init; }

    public bool IsOptional { get; init; }

    public bool Repeats { get; init; }

    public override string ToString()
    {
        var text = (IsByReference ? "Var " : "") + (IsStream ? "#" : "") + (Name.Length > 0 ? $"{Name} : " : "") + Type;
        return Repeats ? $"{text} ..."
            : IsOptional ? $"[ {text} ]"
            : text;
    }
}

public sealed record Signature(IReadOnlyList<Parameter> Parameters, SclType Result)
{
    public bool IsRoutine => Result != SclType.Nothing;

    public string Keyword => IsRoutine ? "routine" : "procedure";

    /// <summary>The signature as a subroutine's head, and where each parameter stands in it.</summary>
    public string Describe(string name, out List<TextSpan> parameterSpans)
    {
        parameterSpans = [];
        var text = new StringBuilder($"{Keyword} {name}(");
        foreach (var parameter in Parameters.Select(parameter => parameter.ToString()))
        {
            text.Append(parameterSpans.Count == 0 ? " " : " ; ").Append(parameter);
            parameterSpans.Add(new(text.Length - parameter.Length, text.Length));
        }

        return text.Append(Parameters.Count > 0 ? " )" : ")").Append(IsRoutine ? $" : {Result}" : "").ToString();
    }

    /// <summary>The index of the parameter that takes an argument; past the last when there is none.</summary>
    public int ParameterFor(int argument, bool startsWithStream)
    {
        var index = argument + (Parameters is [{ IsStream: true }, ..] && !startsWithStream ? 1 : 0);
        return Parameters is [.., { Repeats: true }] ? Math.Min(index, Parameters.Count - 1) : index;
    }

    public bool AgreesWith(Signature other) =>
        IsRoutine == other.IsRoutine
        && Result.IsSameAs(other.Result)
        && Parameters.Count == other.Parameters.Count
        && Parameters
            .Zip(other.Parameters)
            .All(pair =>
                pair.First.IsByReference == pair.Second.IsByReference && pair.First.Type.IsSameAs(pair.Second.Type)
            );
}
