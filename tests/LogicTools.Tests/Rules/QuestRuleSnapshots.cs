using LogicTools.Quest;

namespace LogicTools.Tests.Rules;

/// <summary>Each snapshot shows a source with the findings of some rules between its lines.</summary>
public class QuestRuleSnapshots
{
    private static readonly Dictionary<string, string> Sources = new()
    {
        ["syntax"] = $$"""
            Const
               limit = 10

            procedure main()
            Var
               n : Integer
            Begin
               if( n = limit ) then
                  n += 1
               endif
               if( n != 2 && n > 0 ) then
                  write( {{'\u2018'}}pasted{{'\u2019'}} )
               endif
            End
            """,
        ["names"] = """
            structure pallet
               parts : Integer
            endstructure

            BCL_VAR
               bcl_mgs : String

            procedure main( p : @pallet ; size : Integr )
            Var
               total : Real
            Begin
               totl = 1
               count = 2
               write( lne( 'abc' ) , p->prats , first_process->nmae , bcl_status )
               retrun
               main p
            End
            """,
        ["calls"] = """
            procedure store( Var result : Real )
            Begin
               result = 1
            End

            procedure main()
            Var
               n : Integer
               x : Real
            Begin
               store( x )
               store()
               store( x , x )
               store( 1.5 )
               store( n )
               write( chr( 'A' ) )
               x = abs( #1 )
            End
            """,
        ["types"] = """
            structure point
               x : Real
            endstructure

            Const
               size 3

            procedure main( p : @point )
            Var
               n : Integer
               corner : point
               names : Array[ size ] of String
               none : Array[ -1 ] of Real
            Begin
               n = 'ten'
               n = main( p )
               n = n[ 0 ] + n.x + names( 0 ) + none[ 0 ]
               write( 'part ' + n )
               write( p.x , corner->x , p->x , corner.x )
               names[ 2 ] = names[ 3 ]
               size = 4
               return 1
            End
            """,
        ["declarations"] = """
            structure link
               weight , Weight : Real
               next : link
            endstructure

            procedure main()
            Const
               size size + 1
               offset 32
            Var
               total , Total : Real
               used , spare : Integer
            Begin
               total = size + used
            End
            """,
        ["loops"] = """
            procedure move( origin : Element ; target : Element )
            Var
               times : Array[ 4 ] of Real
               i : Integer
               each : Element
            Begin
               for i = 1 to 4 do
                  times[ i ] = uniform( 60 , 30 )
               endfor
               while( origin->num_parts > 0 ) do
                  write( index( ',' , origin->name , 1 ) , cr )
               endwhile
               each = first_element
               while( each <> NULL ) do
                  WORK 1
               endwhile
               switch( i )
                  case 1 :
                     write( 'one' )
                  case 2 :
                     write( 'two' )
                     break
               endswitch
            End

            procedure move_back( origin : Element ; target : Element )
            Begin
               move( target , origin )
            End
            """,
        ["flow"] = """
            structure point
               x : Real
            endstructure

            routine sign( x : Real ) : Integer
            Begin
               if( x > 0 ) then
                  return 1
               endif
            End

            routine log_point() : Integer
            Var
               p : @point
            Begin
               p = new()
               OPEN FILE 'log.txt' FOR OUTPUT AS 1
               write( #1 , p->x , cr )
               return
               write( 'done' , cr )
            End

            procedure await_part( m : Element )
            Begin
               while( m->in_parts[ 0 ] == NULL ) do
                  delay 5
               endwhile
            End
            """,
        ["externs"] = """
            //- LOGICS/main.scl
            Extern
               routine half( x : Integer ) : Real

            procedure main()
            Begin
               write( half( 1 ) , twice( 1 ) , shared_count )
            End
            //- USERDEF/library.scl
            Var
               shared_count : Integer

            routine half( x : Real ) : Real
            Begin
               return x / 2
            End

            routine twice( x : Real ) : Real
            Begin
               return x * 2
            End
            """,
        ["includes"] = """
            #include <site_limits.inc>
            #include <bclerr.inc>
            #include "loop.inc"
            //- loop.inc
            #include "loop.inc"
            """,
        ["siemens"] = """
            FUNCTION_BLOCK Motor
            END_FUNCTION_BLOCK
            """,
        ["embedded"] = """
            procedure main( name : String )
            Var
               result : Integer
            Begin
               bcl( "CREATE SINK CLASS '" + name + "'" )
               result = bcl( "CREATE SOURCE CLAS 'Dock'" )
            End
            """,
        ["script"] = """
            //- main.bcl
            CREATE SINK CLASS 'Dock'
            CREATE SOURCE CLASS 'Dock'
            LOCATE ELEMENT 'Dock' AT 0 , 0 , 0
            LOCATE ELEMENT 'Dock_2' AT 0 , 0 , 0
            LOCATE ELEMENT 'Dock_1' AT 0 , 0 , 0
            CREATE SOURCE CLASS 'Door' NUMBER OF ELEMENTS 1.5
            SET 'Door' IAT TO 'exponential( 60'
            SET 'Dock' IAT TO 60
            SCL_EXEC build_line
            SCL_COMPILE 'site_macros.scl' 0
            LOCATE ELEMENT 'Lathe_1' AT 0 , 0 , 0
            CREATE MACHINE CLASS 'Lathe'
            CREATE SOURCE CLAS 'Gate'
            CREATE SINK CLASS 'Scrap
            EXIT
            RUN 60
            """,
    };

    public static TheoryData<string> Topics => [.. Sources.Keys];

    [Theory]
    [MemberData(nameof(Topics))]
    public Task Findings(string topic) =>
        Verifier.Verify(new Fixture(Sources[topic]).Annotated()).UseTextForParameters(topic);

    [Fact]
    public void Every_rule_is_in_a_snapshot()
    {
        var shown = Sources.Values.SelectMany(source => new Fixture(source).Findings).Select(finding => finding.Rule);
        var rules = new SclLanguage().Rules.Concat(new BclLanguage().Rules);

        Assert.Empty(rules.Except(shown).Select(rule => rule.Code));
    }
}
