namespace BracketFunctions.Core.Formulas;

/// <summary>The pages that every kind of design has in its working. Each run of a load case adds one more.</summary>
internal static class Pages
{
    public static readonly Text Inputs = new("入力", "Inputs");

    /// <summary>What follows from the inputs without any load.</summary>
    public static readonly Text Properties = new("諸元", "Properties");
}
