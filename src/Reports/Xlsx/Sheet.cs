namespace BracketFunctions.Reports.Xlsx;

/// <summary>A worksheet being laid out, in any order. Rows and columns count from 1.</summary>
internal sealed class Sheet(string name)
{
    private readonly Dictionary<(int Row, int Column), SheetCell> cells = [];
    private readonly List<string> merges = [];
    private readonly List<(string Range, string Condition)> alarms = [];

    public string Name { get; } = name;

    /// <summary>In characters, for the columns that have none of their own.</summary>
    public double ColumnWidth { get; init; } = 16;

    /// <summary>The first column holds the names.</summary>
    public SortedDictionary<int, double> ColumnWidths { get; } = new() { [1] = 46 };

    /// <summary>In points.</summary>
    public Dictionary<int, double> RowHeights { get; } = [];

    public bool FreezesFirstColumn { get; init; }

    public IReadOnlyList<string> Merges => merges;

    /// <summary>The ranges that turn red, and when.</summary>
    public IReadOnlyList<(string Range, string Condition)> Alarms => alarms;

    /// <summary>Row by row, from left to right.</summary>
    public IEnumerable<Address> Used => cells.Keys.Order().Select(place => new Address(this, place.Row, place.Column));

    public SheetCell this[int row, int column] => cells.TryGetValue((row, column), out var cell) ? cell : cells[(row, column)] = new SheetCell();

    /// <summary>A row of a table's head, from the first column.</summary>
    public void Head(int row, IEnumerable<string> titles)
    {
        foreach (var (index, title) in titles.Index())
        {
            this[row, index + 1].Write(title).Look = Look.Head;
        }
    }

    public void Merge(int row, int firstColumn, int lastColumn) => merges.Add(new Address(this, row, firstColumn).Through(new Address(this, row, lastColumn), this));

    /// <param name="condition">A formula written for the first cell.</param>
    public void RedWhen(Address first, Address last, string condition) => alarms.Add((first.Through(last, this), condition));
}
