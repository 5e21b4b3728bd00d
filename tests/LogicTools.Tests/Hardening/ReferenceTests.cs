namespace LogicTools.Tests.Hardening;

public class ReferenceTests
{
    [Theory]
    [InlineData("main.scl")]
    [InlineData("main.promodel")]
    public void The_machine_prints_what_a_plain_evaluator_does(string name)
    {
        foreach (var seed in Mutator.Seeds(100))
        {
            var program = new RandomProgram(seed);
            var source = name == "main.scl" ? program.Scl : program.ProModel;
            var outcome = TempFolder.RunFixture(source, name);
            Assert.Equal((seed, "", program.Evaluate()), (seed, outcome.Error, outcome.Output.Split("Run ended")[0]));
        }
    }
}
