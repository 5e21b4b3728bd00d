namespace LogicTools.Tests.Hardening;

/// <summary>
/// A random program over integers, as SCL, as ProModel, and as closures: the plain evaluator that the machine is
/// compared with. All its values stay small, so that the two languages agree.
/// </summary>
public sealed class RandomProgram
{
    private const int Cells = 4;
    private const int Modulus = 1009;

    private readonly Random random;
    private readonly List<Block> routines = [];
    private readonly Block main;
    private readonly int[] globals = new int[2];
    private readonly int[] cells = new int[Cells];
    private readonly List<int> printed = [];

    public RandomProgram(int seed)
    {
        random = new(seed);
        while (routines.Count < 3)
        {
            routines.Add(Body(depth: 2, inLoop: false));
        }

        main = Body(depth: 3, inLoop: false);
    }

    private enum Flow
    {
        Next,
        Break,
        Return,
    }

    public string Scl =>
        $"Var\ng0 , g1 : Integer\ncells : Array[ {Cells} ] of Integer\n"
        + string.Concat(
            routines
                .Append(main)
                .Select(
                    (body, index) =>
                        $"routine f{index}( v0 : Integer ) : Integer\nVar\nv1 , v2 , i1 , i2 , i3 : Integer\n"
                        + $"Begin\n{body.Scl}return v1\nEnd\n"
                )
        )
        + "procedure main()\nBegin\nwrite( f3( 1 ) , cr )\nEnd\n";

    public string ProModel =>
        $"variable g0: integer\nvariable g1: integer\narray cells: integer[{Cells}]\n"
        + string.Concat(
            routines
                .Append(main)
                .Select(
                    (body, index) =>
                        $"subroutine f{index}(v0: integer): integer {{\nInt v1, v2, i1, i2, i3\n"
                        + $"{body.ProModel}Return v1\n}}\n"
                )
        )
        + "subroutine Size(v: integer): integer {\nIf v < 0 Then Return -v\nReturn v\n}\n"
        + "model {\ninitialization {\nDisplay f3(1)\n}\n}\n";

    public string Evaluate()
    {
        printed.Add(Call(main, 1));
        return string.Concat(printed.Select(value => $"{value}\n"));
    }

    private static int Call(Block body, int argument)
    {
        int[] locals = [argument, 0, 0, 0, 0, 0];
        body.Run(locals);
        return locals[1];
    }

    private static Term Rest(Term term, int divisor) =>
        new(
            $"( abs( {term.Scl} ) mod {divisor} )",
            $"(Size({term.ProModel}) Mod {divisor})",
            locals => Math.Abs(term.Value(locals)) % divisor
        );

    private static Term Same(string text, Func<int[], int> value) => new(text, text, value);

    private (Term Read, Action<int[], int> Write) Place()
    {
        var number = random.Next(3);
        if (random.Next(2) == 0)
        {
            return (Same($"v{number}", locals => locals[number]), (locals, value) => locals[number] = value);
        }

        if (number < 2)
        {
            return (Same($"g{number}", _ => globals[number]), (_, value) => globals[number] = value);
        }

        var index = Rest(Number(1), Cells);
        return (
            new($"cells[ {index.Scl} ]", $"cells[{index.ProModel} + 1]", locals => cells[index.Value(locals)]),
            (locals, value) => cells[index.Value(locals)] = value
        );
    }

    private Term Number(int depth)
    {
        var kind = random.Next(depth <= 0 ? 2 : 7);
        var constant = random.Next(20);
        if (kind < 3)
        {
            return kind == 0 ? Same($"{constant}", _ => constant)
                : kind == 1 ? Same($"i{(constant % 3) + 1}", locals => locals[3 + (constant % 3)])
                : Place().Read;
        }

        var left = Number(depth - 1);
        var right = random.Next(2) == 0 ? Place().Read : Number(depth - 1);
        var sign = "+-*-"[kind - 3];
        var whole = new Term(
            $"( {left.Scl} {sign} {right.Scl} )",
            $"({left.ProModel} {sign} {right.ProModel})",
            locals =>
                sign == '+' ? left.Value(locals) + right.Value(locals)
                : sign == '-' ? left.Value(locals) - right.Value(locals)
                : left.Value(locals) * right.Value(locals)
        );
        return sign == '*' ? Rest(whole, Modulus) : whole;
    }

    private Term Condition(int depth)
    {
        if (depth > 0 && random.Next(2) == 0)
        {
            var first = Condition(depth - 1);
            var second = Condition(depth - 1);
            var isAnd = random.Next(2) == 0;
            var word = isAnd ? "and" : "or";
            return new(
                $"( {first.Scl} {word} not {second.Scl} )",
                $"({first.ProModel} {word} Not {second.ProModel})",
                locals =>
                    isAnd
                        ? first.Value(locals) & (1 - second.Value(locals))
                        : first.Value(locals) | (1 - second.Value(locals))
            );
        }

        var left = Number(1);
        var right = Number(1);
        var sign = "< <= > >= <> ==".Split(' ')[random.Next(6)];
        return new(
            $"( {left.Scl} {sign} {right.Scl} )",
            $"({left.ProModel} {sign.Replace("==", "=")} {right.ProModel})",
            locals => sign.Contains("<=>"[Math.Sign(left.Value(locals) - right.Value(locals)) + 1]) ? 1 : 0
        );
    }

    private Block Body(int depth, bool inLoop)
    {
        var parts = Enumerable.Range(0, 2 + random.Next(4)).Select(_ => Statement(depth, inLoop)).ToList();
        return new(
            string.Concat(parts.Select(part => part.Scl)),
            string.Concat(parts.Select(part => part.ProModel)),
            locals => parts.Select(part => part.Run(locals)).FirstOrDefault(flow => flow != Flow.Next)
        );
    }

    private Block Statement(int depth, bool inLoop)
    {
        var kind = random.Next(depth > 0 ? 9 : 5);
        var value = Rest(Number(2), Modulus);
        var (place, write) = Place();
        static Flow After(Action action, Flow flow = Flow.Next)
        {
            action();
            return flow;
        }

        switch (kind)
        {
            case 0:
                return new(
                    $"write( {value.Scl} , cr )\n",
                    $"Display {value.ProModel}\n",
                    locals => After(() => printed.Add(value.Value(locals)))
                );
            case 1 when routines.Count > 0 && random.Next(routines.Count) is var callee:
                return new(
                    $"v2 = f{callee}( {value.Scl} )\n",
                    $"v2 = f{callee}({value.ProModel})\n",
                    locals => After(() => locals[2] = Call(routines[callee], value.Value(locals)))
                );
            case 2 when Condition(1) is var test && (inLoop && random.Next(2) == 0) is var breaks:
                return new(
                    $"if( {test.Scl} ) then\n{(breaks ? "break" : "return v1")}\nendif\n",
                    $"If {test.ProModel} Then {{ {(breaks ? "Break" : "Return v1")} }}\n",
                    locals =>
                        test.Value(locals) == 0 ? Flow.Next
                        : breaks ? Flow.Break
                        : Flow.Return
                );
            case 5
            or 6 when (Condition(2), Body(depth - 1, inLoop), Body(depth - 1, inLoop)) is var (test, then, otherwise):
                return new(
                    $"if( {test.Scl} ) then\n{then.Scl}else\n{otherwise.Scl}endif\n",
                    $"If {test.ProModel} Then {{\n{then.ProModel}}} Else {{\n{otherwise.ProModel}}}\n",
                    locals => (test.Value(locals) != 0 ? then : otherwise).Run(locals)
                );
            case 7 or 8:
                return Loop(depth, asFor: kind == 7);
            default:
                return new(
                    $"{place.Scl} = {value.Scl}\n",
                    $"{place.ProModel} = {value.ProModel}\n",
                    locals => After(() => write(locals, value.Value(locals)))
                );
        }
    }

    private Block Loop(int depth, bool asFor)
    {
        var i = $"i{depth}";
        var last = random.Next(4);
        var step = 1 + random.Next(2);
        var body = Body(depth - 1, inLoop: true);
        return new(
            asFor
                ? $"for {i} = 1 to {last} by {step} do\n{body.Scl}endfor\n"
                : $"{i} = 1\nwhile( {i} <= {last} ) do\n{body.Scl}{i} = {i} + {step}\nendwhile\n",
            $"{i} = 1\nWhile {i} <= {last} Do {{\n{body.ProModel}Inc {i}, {step}\n}}\n",
            locals =>
            {
                for (locals[2 + depth] = 1; locals[2 + depth] <= last; locals[2 + depth] += step)
                {
                    if (body.Run(locals) is var flow and not Flow.Next)
                    {
                        return flow == Flow.Break ? Flow.Next : flow;
                    }
                }

                return Flow.Next;
            }
        );
    }

    private sealed record Term(string Scl, string ProModel, Func<int[], int> Value);

    private sealed record Block(string Scl, string ProModel, Func<int[], Flow> Run);
}
