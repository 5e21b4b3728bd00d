using LogicTools.Core.Text;

namespace LogicTools.Core.Editing;

/// <summary>Text that an editor shows among the code, and that is not in the file.</summary>
public sealed record Hint(int Offset, string Text, bool NamesParameter)
{
    /// <summary>Null when the argument's own text already shows the parameter's name.</summary>
    public static Hint? ForArgument(SourceLocation argument, string parameter) =>
        parameter.Length == 0
        || (
            parameter.Length > 1
                ? argument.Text.Contains(parameter, StringComparison.OrdinalIgnoreCase)
                : argument.Text.Equals(parameter, StringComparison.OrdinalIgnoreCase)
        )
            ? null
            : new(argument.Span.Start, $"{parameter}:", NamesParameter: true);
}
