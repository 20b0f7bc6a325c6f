using System.IO.Compression;
using System.Xml;
using BracketFunctions.Core;
using BracketFunctions.Intake.Inventories.Tables;

namespace BracketFunctions.Intake.Inventories.Workbooks;

/// <summary>
/// Streams the rows of an xlsx workbook. The libraries that stream give a formula that was never calculated as a blank, and a blank force
/// is no force; so this reads the XML itself.
/// </summary>
internal sealed class WorkbookReader(Stream stream) : IInventorySource, IDisposable
{
    private ZipArchive? package;
    private SharedStrings? strings;
    private int lastLine = 1;

    public double ShareRead { get; private set; }

    /// <summary>Those of the one visible sheet that has a header.</summary>
    /// <exception cref="InventoryException">There are several, or the file is damaged.</exception>
    public IEnumerable<Row> InventoryRows()
    {
        using var rows = Guarded(() => Choose().GetEnumerator());
        while (Guarded(rows.MoveNext))
        {
            ShareRead = (double)rows.Current.Line / lastLine;
            yield return rows.Current;
        }
    }

    public void Dispose()
    {
        strings?.Dispose();
        package?.Dispose();
    }

    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is InvalidDataException or XmlException or FormatException or OverflowException)
        {
            throw InventoryException.Unreadable(new($"xlsx ブックとして読めません。壊れているか、別の形式です（{failure.Message}）。", $"It cannot be read as an xlsx workbook. It is damaged, or of another sort ({failure.Message})."));
        }
    }

    private IEnumerable<Row> Choose()
    {
        package = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        UnpackLimits.Hold(package);
        var book = PartOf(Relations(""), "/officeDocument") ?? throw new InvalidDataException("no workbook part");
        var relations = Relations(book);
        strings = new SharedStrings();
        if (PartOf(relations, "/sharedStrings") is { } shared)
        {
            using var xml = Open(shared);
            strings.Load(xml);
        }

        var dates = PartOf(relations, "/styles") is { } styles ? DateStyles.Read(Open(styles)) : [];
        var is1904 = Elements(book, "workbookPr", xml => xml.GetAttribute("date1904")).Any(flag => flag is "1" or "true");
        var sheets = Elements(book, "sheet", xml => (Name: xml.GetAttribute("name") ?? "", IsShown: xml.GetAttribute("state") is null or "visible", Id: RelationId(xml)))
            .Where(sheet => sheet.IsShown)
            .Join(relations.Where(relation => relation.Type.EndsWith("/worksheet", StringComparison.Ordinal)), sheet => sheet.Id, relation => relation.Id,
                (sheet, relation) => (sheet.Name, Reader: new SheetReader(() => Open(relation.Part), strings, dates, is1904)))
            .Where(sheet => sheet.Reader.Rows([]).Take(HeaderSearch.Depth).Any(row => HeaderSearch.CountNames(row.Cells) >= HeaderSearch.FewestNames))
            .ToList();

        // A template's other sheet, with its header and nothing under it, is no rival.
        sheets = sheets.Count > 1 && sheets.FindAll(sheet => sheet.Reader.Rows([]).SkipWhile(row => HeaderSearch.CountNames(row.Cells) < HeaderSearch.FewestNames)
            .Any(row => row.Cells.Any(cell => !cell.IsBlank) && HeaderSearch.CountNames(row.Cells) < HeaderSearch.FewestNames)) is { Count: > 0 } filled ? filled : sheets;
        if (sheets is not [var (_, only)])
        {
            return Text.Some(sheets.Select(sheet => sheet.Name)) is { } names ? throw InventoryException.Unreadable(Several(names)) : [];
        }

        (var merges, lastLine) = only.Survey();
        return only.Rows(merges);

        static Text Several(Text names) => new(
            $"台帳のシートが複数あります（{names.Ja}）。1 枚にまとめるか、照査しないシートを非表示にしてください。",
            $"Several sheets hold an inventory ({names.En}). Join them, or hide those that are not to be checked.");
    }

    private static string? PartOf(List<Relation> relations, string type) => relations.Find(relation => relation.Type.EndsWith(type, StringComparison.Ordinal))?.Part;

    // Its namespace differs between the transitional and the strict format.
    private static string RelationId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute() && xml.LocalName != "id")
        {
        }

        return xml.Value;
    }

    private List<Relation> Relations(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        return Elements($"{folder}_rels/{part[folder.Length..]}.rels", "Relationship", xml => new Relation(
            xml.GetAttribute("Id") ?? "", xml.GetAttribute("Type") ?? "", xml.GetAttribute("Target") is ['/', .. var fromRoot] ? fromRoot : folder + xml.GetAttribute("Target")));
    }

    private List<T> Elements<T>(string part, string name, Func<XmlReader, T> read)
    {
        using var xml = Open(part);
        return [.. SheetXml.Each(xml, name).Select(read)];
    }

    private XmlReader Open(string part)
    {
        var entry = package!.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));
        return UnpackLimits.Read(entry?.Open() ?? throw new InvalidDataException($"no {part}"));
    }

    private sealed record Relation(string Id, string Type, string Part);
}
