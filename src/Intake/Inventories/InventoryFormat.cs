namespace BracketFunctions.Intake.Inventories;

internal sealed record InventoryFormat(string Extension, string ContentType)
{
    public static readonly InventoryFormat JsonLines = new("jsonl", "application/jsonl");
    public static readonly InventoryFormat JsonArray = new("json", "application/json");
    public static readonly InventoryFormat Csv = new("csv", "text/csv");
    public static readonly InventoryFormat Tsv = new("tsv", "text/tab-separated-values");
    public static readonly InventoryFormat Workbook = new("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /// <summary>For keeping a file that was refused.</summary>
    public static readonly InventoryFormat Unknown = new("bin", "application/octet-stream");
}
