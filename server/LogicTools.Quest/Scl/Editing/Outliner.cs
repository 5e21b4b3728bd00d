using LogicTools.Core.Editing;
using LogicTools.Core.Text;
using LogicTools.Quest.Scl.Syntax;

namespace LogicTools.Quest.Scl.Editing;

internal static class Outliner
{
    public static List<OutlineItem> Outline(
        SourceFile file,
        IEnumerable<SyntaxNode> members,
        SymbolKind variables = SymbolKind.Variable
    )
    {
        string Text(ISyntax? syntax) =>
            syntax is null
                ? ""
                : string.Join(
                    ' ',
                    file.TextOf(syntax.Span).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                );
        string Shape(SignatureLine header) => $"{Text(header.ParameterList)} {Text(header.Result)}".Trim();

        List<OutlineItem> items = [];
        void Add(Token name, string detail, SymbolKind kind, SyntaxNode whole, List<OutlineItem>? children = null)
        {
            if (!name.IsMissing)
            {
                items.Add(new(name.Text, detail, kind, whole.Span, name.Span, children ?? []));
            }
        }

        foreach (var member in members)
        {
            switch (member)
            {
                case SubroutineSyntax subroutine:
                    Add(
                        subroutine.Header.Name,
                        Shape(subroutine.Header),
                        SymbolKind.Function,
                        member,
                        Outline(file, subroutine.Declarations)
                    );
                    break;
                case StructureSyntax structure:
                    Add(
                        structure.Header.Name,
                        "structure",
                        SymbolKind.Type,
                        member,
                        Outline(file, structure.Fields, SymbolKind.Field)
                    );
                    break;
                case SectionSyntax { Kind: not Keyword.Extern } section:
                    items.AddRange(
                        Outline(
                            file,
                            section.Entries,
                            section.Kind == Keyword.UserAttrib ? SymbolKind.Field : variables
                        )
                    );
                    break;
                case VariableLine line:
                    Array.ForEach(line.Names.Items, name => Add(name, Text(line.Type), variables, line));
                    break;
                case ConstantLine line:
                    Add(line.Name, Text(line.Value), SymbolKind.Constant, line);
                    break;
                case DefineLine line:
                    Add(line.Name, Text(line.Value), SymbolKind.Constant, line);
                    break;
            }
        }

        return items;
    }
}
