namespace LogicTools.Tests.Experiments;

internal static class QuestQueue
{
    /// <summary>An M/M/1 queue, with a part each second and a mean service of half a second. It has no RUN.</summary>
    public const string Model = """
        CREATE PART CLASS 'Box'
        CREATE SOURCE CLASS 'In'
        CREATE BUFFER CLASS 'Queue'
        CREATE MACHINE CLASS 'Mill'
        CREATE SINK CLASS 'Out'
        SET 'In' IAT TO 'exponential( 1, 1 )'
        SET 'Mill' CYCLE TIME TO 'exponential( 0.5, 2 )'
        CONNECT ELEMENT 'In_1' TO ELEMENT 'Queue_1'
        CONNECT ELEMENT 'Queue_1' TO ELEMENT 'Mill_1'
        CONNECT ELEMENT 'Mill_1' TO ELEMENT 'Out_1'

        """;
}
