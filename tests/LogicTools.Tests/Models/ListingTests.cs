using System.Text;
using LogicTools.Core.Diagnostics;

namespace LogicTools.Tests.Models;

public class ListingTests
{
    private static readonly string English = Repository.Read("examples/ProModel/assembly_listing.txt");

    public static TheoryData<string, string> Translations =>
        new()
        {
            {
                "Formatted Listing of Model=Listado del modelo formateado|Time Units=Unidades de "
                    + "Tiempo|Minutes=Minutos|Locations=Locaciones|Entities=Entidades|Processing=Procesamiento|"
                    + "Arrivals=Arribos|Location =Locación |Operation=Operación|Oldest, , =Más Tiempo|Output=Salida",
                "intact"
            },
            {
                "Formatted Listing of Model=Listado del modelo formateado|Location =Locaci n "
                    + "|Operation=Operaci n|Oldest, , =M s Tiempo|Logic\n=L gica\n|Move L gica=Move Logic",
                "accents lost"
            },
            {
                "Formatted Listing of Model=Listagem Formatada do "
                    + "Modelo|Locations=Locais|Processing=Processamento|Arrivals=Chegadas|Location =Local    "
                    + "|Operation=Operação |Output=Saída |Occurrences=Ocorrências",
                "Portuguese"
            },
        };

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translated_listing_is_the_same_model(string replacements, string kind)
    {
        var translated = replacements
            .Split('|')
            .Select(pair => pair.Split('='))
            .Aggregate(English, (text, pair) => text.Replace(pair[0], pair[1]));
        Assert.True(translated != English, kind);
        Assert.Equal(
            Convert(Encoding.UTF8.GetBytes(English)),
            Convert(Conditions.Store(translated, "windows-1252", "CRLF"))
        );
    }

    [Theory]
    [MemberData(nameof(Conditions.EncodingsAndLineEnds), MemberType = typeof(Conditions))]
    public void A_finding_has_its_true_line_and_column(string encoding, string lineEnds)
    {
        var text = English.Replace("Wait 7 ", "Wait é ");
        var (line, row) = text.Split('\n').Index().Single(each => each.Item.Contains('é'));
        using var folder = new TempFolder();
        folder.Write("m.txt", Conditions.Store(text, encoding, lineEnds));
        Assert.StartsWith(
            $"m.txt:{line + 1}:{row.IndexOf('é') + 1}: error: 'é' is not declared",
            folder.Run("check", "m.txt").Output
        );
    }

    [Theory]
    [InlineData("Load 4 ", "Load 4 ")]
    [InlineData("Load 4 ", "Get Foo")]
    [InlineData("Wait 7  ", "Accum 20")]
    [InlineData("JOIN 1", "TURN 1")]
    public void A_converted_listing_has_the_same_findings(string old, string changed)
    {
        var listing = English.Replace(old, changed);
        static IEnumerable<string> Messages(Fixture fixture) =>
            fixture.Findings.Select(finding => finding.Message).Order();
        Assert.Equal(
            Messages(new(listing, "m.txt")),
            Messages(new(Convert(Encoding.UTF8.GetBytes(listing)), "m.promodel"))
        );
        Assert.Equal(old == changed, !new Fixture(listing, "m.txt").Findings.Any());
    }

    [Theory]
    [InlineData("Entities", "Gadgets ", "section 'Gadgets'")]
    [InlineData("Frequency", "Colouring", "column 'Colouring'")]
    public void What_is_not_understood_is_reported_and_causes_no_error(string old, string changed, string named)
    {
        var findings = new Fixture(English.Replace(old, changed), "m.txt").Findings;
        Assert.Contains(named, findings.Single(finding => finding.Rule.Code == "unread-listing").Message);
        Assert.DoesNotContain(findings, finding => finding.Severity == Severity.Error);
    }

    [Fact]
    public void Other_text_files_are_not_claimed() =>
        Assert.Null(new Fixture($"{"*".Repeat(80)}\n* Shopping list *\n", "m.txt").Document);

    [Fact]
    public void A_binary_model_is_refused_with_the_way_to_export_it()
    {
        using var folder = new TempFolder("\0\u0001", "plant.mod");
        Assert.Contains("View Text", folder.Run("check", "plant.mod").Failure(2));
    }

    private static string Convert(byte[] listing)
    {
        using var folder = new TempFolder();
        folder.Write("m.txt", listing);
        var outcome = folder.Run("convert", "m.txt");
        Assert.Contains("cannot carry the run length", outcome.Error);
        return outcome.Success();
    }
}
