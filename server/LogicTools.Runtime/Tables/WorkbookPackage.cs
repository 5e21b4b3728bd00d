using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace LogicTools.Runtime.Tables;

/// <summary>A link from one part of a package to another.</summary>
/// <param name="Kind">The last word of its type, such as <c>worksheet</c>.</param>
/// <param name="Part">The name of the part that it leads to.</param>
internal sealed record Relationship(string Id, string Kind, string Part);

/// <summary>
/// The zip file of an .xlsx or .xlsm workbook, as ECMA-376 part 2 describes it: XML parts, a list of their content
/// types, and relationships between them. A part that is not written keeps its bytes.
/// </summary>
internal sealed class WorkbookPackage : IDisposable
{
    private const string ContentTypes = "[Content_Types].xml";
    private const long LargestUnpacked = 1L << 30;

    // Fixed, so that the same run writes the same bytes.
    private static readonly DateTimeOffset Timestamp = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly XmlWriterSettings Writing = new()
    {
        Encoding = new UTF8Encoding(false),
        NewLineHandling = NewLineHandling.Entitize,
    };

    private readonly MemoryStream bytes = new();
    private readonly ZipArchive zip;

    /// <param name="content">Empty for a new package.</param>
    /// <exception cref="InvalidDataException">It is no zip file, or is too large.</exception>
    public WorkbookPackage(byte[] content, ZipArchiveMode mode)
    {
        bytes.Write(content);
        zip = new(bytes, mode, leaveOpen: true);
        if (zip.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
        {
            throw new WorkbookException($"it unpacks to more than {LargestUnpacked >> 20} MB");
        }
    }

    public static bool IsZip(byte[] content) => content is [(byte)'P', (byte)'K', ..];

    public bool Has(string part) => Find(part) is not null;

    public XmlReader OpenReader(string part)
    {
        var entry = Find(part) ?? throw new InvalidDataException($"its part {part} is missing");
        return XmlReader.Create(entry.Open(), new() { CloseInput = true });
    }

    public XElement Read(string part)
    {
        using var reader = OpenReader(part);
        return XDocument.Load(reader, LoadOptions.PreserveWhitespace).Root!;
    }

    public void Write(string part, XElement root) => Write(part, root.WriteTo);

    public void Write(string part, Action<XmlWriter> write)
    {
        var entry = Find(part) ?? zip.CreateEntry(part);
        entry.LastWriteTime = Timestamp;
        using var stream = entry.Open();
        stream.SetLength(0);
        using var writer = XmlWriter.Create(stream, Writing);
        writer.WriteStartDocument(standalone: true);
        write(writer);
    }

    /// <param name="part">Empty for the package itself.</param>
    public List<Relationship> RelationshipsOf(string part)
    {
        if (!Has(RelationshipsPart(part)))
        {
            return [];
        }

        return
        [
            .. from link in Read(RelationshipsPart(part)).Elements()
            where (string?)link.Attribute("TargetMode") != "External"
            select new Relationship(
                (string?)link.Attribute("Id") ?? "",
                ((string?)link.Attribute("Type") ?? "").Split('/')[^1],
                Resolve(part, (string?)link.Attribute("Target") ?? "")
            ),
        ];
    }

    /// <summary>Lists a new part, and links its owner to it. Returns the id of that link.</summary>
    /// <param name="target">The new part's name, from the folder of its owner.</param>
    public string Register(string owner, string target, string relationshipType, string contentType)
    {
        var types = Has(ContentTypes) ? Read(ContentTypes) : NewContentTypes();
        var name = "/" + Resolve(owner, target);
        RemoveContentType(types, name);
        types.Add(
            new XElement(
                types.Name.Namespace + "Override",
                new XAttribute("PartName", name),
                new XAttribute("ContentType", contentType)
            )
        );
        Write(ContentTypes, types);

        XNamespace space = "http://schemas.openxmlformats.org/package/2006/relationships";
        var links = Has(RelationshipsPart(owner)) ? Read(RelationshipsPart(owner)) : new(space + "Relationships");
        var taken = links.Elements().Select(link => (string?)link.Attribute("Id")).ToHashSet();
        var id = Enumerable.Range(1, taken.Count + 1).Select(number => $"rId{number}").First(id => !taken.Contains(id));
        links.Add(
            new XElement(
                links.Name.Namespace + "Relationship",
                new XAttribute("Id", id),
                new XAttribute("Type", relationshipType),
                new XAttribute("Target", target)
            )
        );
        Write(RelationshipsPart(owner), links);
        return id;
    }

    /// <summary>Removes a part, with its content type and its owner's link to it.</summary>
    public void Remove(string owner, Relationship link)
    {
        Find(link.Part)?.Delete();
        var types = Read(ContentTypes);
        RemoveContentType(types, "/" + link.Part);
        Write(ContentTypes, types);

        var links = Read(RelationshipsPart(owner));
        links.Elements().Where(each => (string?)each.Attribute("Id") == link.Id).Remove();
        Write(RelationshipsPart(owner), links);
    }

    /// <summary>The name of the part that <paramref name="target"/> means in a relationship of the owner.</summary>
    public static string Resolve(string owner, string target) =>
        Uri.UnescapeDataString(new Uri(new Uri("file:///" + owner), target).AbsolutePath).TrimStart('/');

    /// <summary>Closes the package, and gives its bytes.</summary>
    public byte[] Save()
    {
        zip.Dispose();
        return bytes.ToArray();
    }

    public void Dispose()
    {
        zip.Dispose();
        bytes.Dispose();
    }

    private static string RelationshipsPart(string part) => part.Insert(part.LastIndexOf('/') + 1, "_rels/") + ".rels";

    private static void RemoveContentType(XElement types, string name) =>
        types
            .Elements()
            .Where(type => name.Equals((string?)type.Attribute("PartName"), StringComparison.OrdinalIgnoreCase))
            .Remove();

    private static XElement NewContentTypes() =>
        XElement.Parse(
            """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
              <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
              <Default Extension="xml" ContentType="application/xml"/>
            </Types>
            """
        );

    // Names of parts ignore letter case, and some libraries store them with backslashes.
    private ZipArchiveEntry? Find(string part) =>
        zip.Entries.FirstOrDefault(entry =>
            Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );
}
