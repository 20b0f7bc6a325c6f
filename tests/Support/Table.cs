namespace BracketFunctions.Tests.Support;

/// <summary>A small inventory table, to be made untidy, and the JSON designs that it means.</summary>
internal sealed class Table
{
    public const string Title = "髙橋 ①～② 10㎜－北";

    private const string Rest = "|SM490Y|5|D32|M30|SD345|480|100 560; 600 555 495; 110 110; 595 120";

    public List<List<string>> Rows { get; } =
    [
        .. new[]
        {
            "id|title|use|fck|edgeTop|plateWidth|plateHeight|plateThickness|plateGrade|holeOversize|bar|thread|anchorGrade|embedment|anchors|loadCase|atX|atY|atZ|forceY|reversible",
            $"A|{Title}|seatExtension|24|0|1200|700|32{Rest}|Rd|350|700|300|-400|",
            "A|||||||||||||||Rd|350|450|110|-2.5|",
            $"B|second, \"east\"|restrainer|27||700|700|32{Rest}|Hf|350|350|200|-150|TRUE",
            $"C||shearKey|21|150|700|700|22{Rest}|Ha|350|350|200|-900|",
        }.Select(row => row.Split('|').ToList()),
    ];

    public static JsonNode[] Meant =>
    [
        Design("A", "seatExtension", 24, 1200, 32, "Rd", "{'at':{'x':350,'y':700,'z':300},'force':{'y':-400}},{'at':{'x':350,'y':450,'z':110},'force':{'y':-2.5}}")
            .With("/title", $"'{Title}'").With("/concrete/edges/top", "0"),
        Design("B", "restrainer", 27, 700, 32, "Hf", "{'at':{'x':350,'y':350,'z':200},'force':{'y':-150},'reversible':true}").With("/title", @"'second, \'east\''"),
        Design("C", "shearKey", 21, 700, 22, "Ha", "{'at':{'x':350,'y':350,'z':200},'force':{'y':-900}}").With("/concrete/edges/top", "150"),
    ];

    public static string[] Expected { get; } = Inventories.Alone(Meant);

    /// <summary>From 1, as a spreadsheet counts.</summary>
    public static int ColumnOf(string name) => new Table().Rows[0].IndexOf(name) + 1;

    /// <param name="row">From 1, which is the header.</param>
    public Table With(int row, string column, string text)
    {
        Rows[row - 1][ColumnOf(column) - 1] = text;
        return this;
    }

    /// <summary>Adds a column, from its header down.</summary>
    public Table And(params string[] cells)
    {
        Rows.ForEach(row => row.Add(cells.ElementAtOrDefault(Rows.IndexOf(row)) ?? ""));
        return this;
    }

    public string Text(char separator = ',', string end = "\n") => string.Concat(Rows.Select(row =>
        string.Join(separator, row.Select(cell => cell.IndexOfAny([separator, '"', '\n']) < 0 ? cell : $"\"{cell.Replace("\"", "\"\"")}\"")) + end));

    public byte[] Csv() => Text().Utf8();

    private static JsonNode Design(string id, string use, int fck, int width, int thickness, string loadCase, string loads) => JsonNode.Parse($$"""
        { 'id': '{{id}}', 'use': '{{use}}', 'concrete': { 'fck': {{fck}} },
          'basePlate': { 'width': {{width}}, 'height': 700, 'thickness': {{thickness}}, 'grade': 'SM490Y', 'holeOversize': 5 },
          'anchors': { 'bar': 'D32', 'thread': 'M30', 'grade': 'SD345', 'embedment': 480,
                       'positions': [ { 'x': 100, 'y': 560 }, { 'x': 600, 'y': 555, 'embedment': 495 }, { 'x': 110, 'y': 110 }, { 'x': 595, 'y': 120 } ] },
          'loadCases': [ { 'id': '{{loadCase}}', 'loads': [ {{loads}} ] } ] }
        """.Replace('\'', '"'))!;
}
