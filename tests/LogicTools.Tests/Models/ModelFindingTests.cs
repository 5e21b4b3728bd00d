using static LogicTools.Tests.Support.ModelSource;

namespace LogicTools.Tests.Models;

/// <summary>What a modeller sees: each snapshot is the source, with the findings between its lines.</summary>
public class ModelFindingTests
{
    [Fact]
    public Task Mistakes_of_syntax() =>
        VerifyFindings(
            """
            variable Made: integer
            location Mill {
              capcity: 2
              units:
            }
            subroutine Cut(size: real) {
              Wait E(10 sec)
              Wait 1 hr 30 min
              If Made == 2 Then Inc Made;
              If Made > Then Inc Made
              Display 'done'
              Made = size *
              Inc Made
              Do Inc Made
            }
            """
        );

    [Fact]
    public Task Names_and_values() =>
        VerifyFindings(
            """
            entity Order
            location Queue
            resource Fitter
            variable Made: integer
            array Times: real[2, 3]
            macro Size = Size + 1
            subroutine Cut() {
              Inc Mad
              Teleport 5
              Wait Forecast()
              Use Queue For 5
              Wait N(10)
              Wait U(5, 0)
              Wait E(4.3, 3.5)
              Wait Times[1] + Times[1, 4]
              Made = Clock() / 2
              Fitter = 2
            }
            variable Lot: integer = Size
            """
        );

    [Fact]
    public Task Paths_through_logic() =>
        VerifyFindings(
            """
            variable Open: integer
            model {
              initialization {
                Wait 5
              }
            }
            subroutine Half(size: real): real {
              Int Spare
              If size > 0 Then Return size / 2
              If size < 0 Then Return
            }
            subroutine Watch() {
              While Clock() < 60 Do Display "early"
              Wait Until Clock() > 60
              Wait Until Open = 1
              3 min
              Return
              Display "done"
            }
            """
        );

    [Fact]
    public Task Flow_of_entities() =>
        VerifyFindings(
            """
            entity Part
            entity Bolt
            location Saw
            location Mill { capacity: 2 }
            location Drill
            resource Fitter
            arrival Part at Saw {
              frequency: E(10)
            }
            process Part at Saw {
              operation {
                Get Fitter
                Wait 8
                If Clock() > 60 Then Route 1
              }
              routing {
                Part to Mill
              }
            }
            process Part at Mill {
              operation {
                Accum 5
                Join 1 Bolt
              }
              routing {
                Part to Exit by probability 0.9
                Part to Drill by probability 0.2
              }
            }
            """
        );

    [Fact]
    public Task Routing_blocks() =>
        VerifyFindings(
            """
            entity Part
            location Saw { capacity: 9 }
            location Mill { capacity: 9 }
            location Drill
            arrival Part at Saw
            arrival Part at Mill
            process Part at Saw {
              routing {
                Part to Exit by alt
              }
              routing {
                Part to Exit
              }
            }
            process Part at Mill {
              operation {
                Split 2 As Part
              }
            }
            process Part at Drill {
              operation {
                Load 0
                Combine 1
                Route 2
              }
              routing {
                Part to Exit
              }
            }
            """
        );

    [Fact]
    public Task Tables_and_networks() =>
        VerifyFindings(
            """
            doubt "the shifts could not be read"
            entity Part
            location Mill {
              queuing: max_attribute
              clock_downtime {
                frequency: 0
              }
            }
            network Aisle {
              segment N1 to N2
            }
            resource Truck {
              network: Aisle
            }
            arrival Part at Mill
            process Part at Mill {
              routing {
                Part to Exit {
                  Move With Truck For 2 Then Free
                }
              }
            }
            scenario Busy
            scenario BUSY
            """
        );

    private static Task VerifyFindings(string model) => Verifier.Verify(Check(model).Annotated());
}
