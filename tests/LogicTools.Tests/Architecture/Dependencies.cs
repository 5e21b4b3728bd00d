using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace LogicTools.Tests.Architecture;

/// <summary>One type's use of a type in another namespace.</summary>
internal sealed record TypeUse(string FromNamespace, string FromType, string ToNamespace, string ToType)
{
    public override string ToString() => $"{FromType} uses {ToType}";
}

/// <summary>Which namespaces of an assembly use which. A constant leaves no trace in compiled code.</summary>
internal sealed class Dependencies(IReadOnlyList<TypeUse> uses)
{
    private static readonly Dictionary<Assembly, Dependencies> Loaded = [];

    public IReadOnlyList<TypeUse> Uses => uses;

    public static Dependencies Of(Assembly assembly)
    {
        lock (Loaded)
        {
            if (!Loaded.TryGetValue(assembly, out var dependencies))
            {
                dependencies = Load(assembly);
                Loaded.Add(assembly, dependencies);
            }

            return dependencies;
        }
    }

    /// <summary>
    /// Describes the shortest cycle through each namespace that is on one, with the types that make it.
    /// </summary>
    public List<string> Cycles()
    {
        var namespaces = uses.Select(use => use.FromNamespace).Distinct().Order(StringComparer.Ordinal);
        return
        [
            .. namespaces
                .Select(ShortestCycleThrough)
                .OfType<List<string>>()
                .DistinctBy(cycle => string.Join(' ', cycle.Distinct().Order(StringComparer.Ordinal)))
                .Select(Describe),
        ];
    }

    /// <summary>Describes each use of a later layer by an earlier one.</summary>
    /// <param name="layers">Namespaces, lowest first. Each includes the namespaces inside it.</param>
    public List<string> UpwardUses(params string[] layers)
    {
        int LayerOf(string name) =>
            Array.FindIndex(layers, layer => name == layer || name.StartsWith(layer + ".", StringComparison.Ordinal));

        return
        [
            .. from use in uses
            let user = LayerOf(use.FromNamespace)
            where user >= 0 && LayerOf(use.ToNamespace) > user
            select $"{use.FromNamespace} must not use {use.ToNamespace}, but {use}",
        ];
    }

    private static Dependencies Load(Assembly assembly)
    {
        var types = new ArchLoader().LoadAssembly(assembly).Build().Types.Where(IsOurs).ToList();
        var namespaces = types.Select(type => type.Namespace.FullName).ToHashSet();
        var uses =
            from type in types
            from dependency in type.Dependencies
            from target in WithArguments(dependency.Target, dependency.TargetGenericArguments)
            where namespaces.Contains(target.Namespace.FullName) && target.Namespace.FullName != type.Namespace.FullName
            select new TypeUse(type.Namespace.FullName, type.Name, target.Namespace.FullName, target.Name);
        return new([.. uses.Distinct()]);
    }

    // Source generators put types of their own into an assembly.
    private static bool IsOurs(IType type) =>
        type.Namespace.FullName.StartsWith("LogicTools.", StringComparison.Ordinal);

    // A List<Part> uses Part too. A type parameter belongs to no namespace.
    private static IEnumerable<IType> WithArguments(IType type, IEnumerable<GenericArgument> arguments) =>
        arguments
            .SelectMany(argument => WithArguments(argument.Type, argument.GenericArguments))
            .Prepend(type)
            .Where(each => !each.IsGenericParameter);

    /// <summary>The namespaces on the way, with the start at both ends; null when no way leads back.</summary>
    private List<string>? ShortestCycleThrough(string start)
    {
        HashSet<string> seen = [];
        Queue<List<string>> paths = [];
        paths.Enqueue([start]);
        while (paths.TryDequeue(out var path))
        {
            foreach (var next in uses.Where(use => use.FromNamespace == path[^1]).Select(use => use.ToNamespace))
            {
                if (next == start)
                {
                    return [.. path, start];
                }

                if (seen.Add(next))
                {
                    paths.Enqueue([.. path, next]);
                }
            }
        }

        return null;
    }

    private string Describe(List<string> cycle)
    {
        List<string> lines = [string.Join(" -> ", cycle)];
        foreach (var (from, to) in cycle.Zip(cycle.Skip(1)))
        {
            var causes = uses.Where(use => use.FromNamespace == from && use.ToNamespace == to);
            lines.Add($"  {from} -> {to}: {string.Join(", ", causes)}");
        }

        return string.Join('\n', lines);
    }
}
