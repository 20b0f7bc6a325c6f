using System.Text;
using System.Xml;

namespace BracketFunctions.Intake.Inventories.Workbooks;

/// <summary>A workbook's table of strings. The first, which are the ones used again and again, stay in memory, and the rest go to disk.</summary>
internal sealed class SharedStrings : IDisposable
{
    private const int CharactersInMemory = 2_000_000;

    private readonly List<string> held = [];
    private readonly List<long> offsets = [0];
    private FileStream? spilled;

    public string this[int index]
    {
        get
        {
            var beyond = index - held.Count;
            if (beyond < 0)
            {
                return held[index];
            }

            var bytes = new byte[beyond + 1 < offsets.Count ? offsets[beyond + 1] - offsets[beyond] : throw new InvalidDataException("a cell names a string that is not there")];
            RandomAccess.Read(spilled!.SafeFileHandle, bytes, offsets[beyond]);
            return Encoding.UTF8.GetString(bytes);
        }
    }

    public void Load(XmlReader xml)
    {
        var characters = 0L;
        foreach (var text in SheetXml.Each(xml, "si").Select(SheetXml.RichText))
        {
            if ((characters += text.Length + 16) < CharactersInMemory)
            {
                held.Add(text);
                continue;
            }

            (spilled ??= ScratchFile.Create()).Write(Encoding.UTF8.GetBytes(text));
            offsets.Add(spilled.Position);
        }

        spilled?.Flush();
    }

    public void Dispose() => spilled?.Dispose();
}
