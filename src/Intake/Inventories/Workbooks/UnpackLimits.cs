using System.IO.Compression;
using System.Xml;

namespace BracketFunctions.Intake.Inventories.Workbooks;

/// <summary>What a workbook may unpack to. A small file can hold gigabytes.</summary>
internal static class UnpackLimits
{
    /// <summary>A full sheet of every column comes to about 1.6 GB.</summary>
    public const long MostBytes = 2L << 30;

    /// <summary>Real sheets unpack to some 10 to 30 times their size.</summary>
    public const int MostGrowth = 200;

    /// <summary>Of one element's text. Excel's own limit on a cell is 32,767 characters.</summary>
    public const int LongestText = 1 << 20;

    private const int SmallPart = 16 << 20;

    /// <summary>By the sizes that the package declares, beyond which nothing is unpacked.</summary>
    public static void Hold(ZipArchive package)
    {
        if (package.Entries.Sum(entry => (double)entry.Length) > MostBytes || package.Entries.Any(entry => entry.Length > SmallPart && entry.Length / MostGrowth > entry.CompressedLength))
        {
            throw new InventoryException(Problem.TooLarge(new(
                $"ブックは展開後に {MostBytes:N0} バイト、圧縮時の {MostGrowth} 倍までです。分割するか、CSV で保存してください。",
                $"A workbook may unpack to at most {MostBytes:N0} bytes, and {MostGrowth} times its size. Split it, or save it as CSV.")));
        }
    }

    public static InventoryException TextTooLong() =>
        new(Problem.TooLarge(new($"ブックに {LongestText:N0} 文字を超える値があります。", $"The workbook holds a value of over {LongestText:N0} characters.")));

    /// <summary>An XML reader takes a whole value into memory before it can be asked how long that is, so its stream is stopped instead.</summary>
    public static XmlReader Read(Stream part)
    {
        var bounded = new BoundedPart(part);
        return XmlReader.Create(
            bounded, new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit, CheckCharacters = false, IgnoreComments = true, NameTable = new Progress(bounded) });
    }

    /// <summary>The reader looks up every name that it meets, which shows that it has got to a new element.</summary>
    private sealed class Progress(BoundedPart part) : NameTable
    {
        public override string Add(char[] key, int start, int len)
        {
            part.SinceName = 0;
            return base.Add(key, start, len);
        }
    }

    private sealed class BoundedPart(Stream part) : Stream
    {
        public int SinceName { get; set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) => part.Read(buffer, offset, count) is var read && (SinceName += read) <= 4 * LongestText ? read : throw TextTooLong();

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            part.Dispose();
            base.Dispose(disposing);
        }
    }
}
