using System.Reflection;

namespace LogicTools.Tests.Architecture;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Core", "")]
    [InlineData("Runtime", "Core")]
    [InlineData("Quest", "Core Runtime")]
    [InlineData("ProModel", "Core Runtime")]
    [InlineData("Reports", "Core Runtime")]
    [InlineData("LanguageServer", "Core Runtime Reports")]
    [InlineData("DebugAdapter", "Core Runtime Reports")]
    [InlineData("Automation", "Core Runtime Reports")]
    public void A_project_uses_only_the_projects_below_it(string project, string allowed)
    {
        var used = AssemblyOf(project)
            .GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => name.StartsWith("LogicTools.", StringComparison.Ordinal))
            .Select(name => name["LogicTools.".Length..]);

        Assert.Empty(used.Except(allowed.Split(' ')));
    }

    [Theory]
    [InlineData("Core")]
    [InlineData("Runtime")]
    [InlineData("Quest")]
    [InlineData("ProModel")]
    public void Namespaces_form_no_cycle(string project)
    {
        var dependencies = Dependencies.Of(AssemblyOf(project));

        Assert.NotEmpty(dependencies.Uses);
        AssertNone(dependencies.Cycles());
    }

    [Theory]
    [InlineData("Core", "Text Files Diagnostics Settings Editing Workspaces Languages")]
    [InlineData("Runtime", "Bytecode Execution Hosting Statistics Running Debugging Experiments")]
    [InlineData("Quest", "Catalog Scl.Syntax Scl.Semantics Model Simulation Scl.Execution Bcl.Execution")]
    [InlineData("Quest", "Scl.Semantics Bcl.Semantics Scl.Rules Bcl.Editing Scl.Editing")]
    [InlineData("Quest", "Scl.Syntax Bcl.Syntax Bcl.Semantics")]
    [InlineData("ProModel", "Catalog Lexing Records Formats Syntax Semantics Rules Editing")]
    [InlineData("ProModel", "Catalog Plan Engine Compiler Running Automation")]
    public void A_layer_uses_none_that_comes_after_it(string project, string layers)
    {
        var assembly = AssemblyOf(project);
        string[] namespaces = [.. layers.Split(' ').Select(layer => $"LogicTools.{project}.{layer}")];

        Assert.Empty(namespaces.Except(assembly.GetTypes().Select(type => type.Namespace)));
        AssertNone(Dependencies.Of(assembly).UpwardUses(namespaces));
    }

    [Fact]
    public void The_ProModel_engine_and_its_plan_know_no_text_trees_or_records()
    {
        string[] running = ["LogicTools.ProModel.Plan", "LogicTools.ProModel.Engine"];
        var uses = Dependencies.Of(AssemblyOf("ProModel")).Uses.Where(use => running.Contains(use.FromNamespace));

        var strays = uses.Where(use =>
            use.ToNamespace is not ("LogicTools.ProModel.Catalog" or "LogicTools.ProModel.Plan")
        );

        Assert.NotEmpty(uses);
        AssertNone([.. strays.Select(use => use.ToString())]);
    }

    [Fact]
    public void A_cycle_is_reported_once_with_the_types_that_make_it()
    {
        Dependencies dependencies = new(
            [
                new("A", "Lexer", "B", "Rules"),
                new("B", "Rules", "C", "Binder"),
                new("C", "Binder", "A", "Token"),
                new("D", "Host", "A", "Lexer"),
            ]
        );

        Assert.Equal(
            """
            A -> B -> C -> A
              A -> B: Lexer uses Rules
              B -> C: Rules uses Binder
              C -> A: Binder uses Token
            """.ReplaceLineEndings("\n"),
            Assert.Single(dependencies.Cycles())
        );
        Assert.Equal("A must not use B, but Lexer uses Rules", Assert.Single(dependencies.UpwardUses("A", "B")));
    }

    private static Assembly AssemblyOf(string project) => Assembly.Load($"LogicTools.{project}");

    // Assert.Empty would cut the descriptions short.
    private static void AssertNone(List<string> problems) =>
        Assert.True(problems.Count == 0, string.Join('\n', problems));
}
