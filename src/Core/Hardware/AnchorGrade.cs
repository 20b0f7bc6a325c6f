namespace BracketFunctions.Core.Hardware;

/// <param name="NominalYield">N/mm², where the name or the table of plate steels gives it.</param>
internal sealed record AnchorGrade(string Name, double? NominalYield)
{
    /// <summary>The only grade whose allowables the rules hold. The others need overrides.</summary>
    public static readonly AnchorGrade Standard = new("SD345", 345);

    public static readonly IReadOnlyList<AnchorGrade> All =
        [new("SD295", 295), Standard, new("SD390", 390), new("SD490", 490), new("SS400", 235), new("S35C", null)];
}
