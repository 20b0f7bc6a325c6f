using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Piers;

internal static class BoltsFormat
{
    private const int MostRows = 100;
    private const int MostSegments = 10;

    private static readonly Vocabulary<BoltSteel> Grades = new(BoltSteel.All, grade => grade.Name);
    private static readonly NumberRange Area = new(100, 100_000, Unit.Mm2);
    private static readonly NumberRange Length = new(20, 20_000, Unit.Mm);

    /// <param name="model">Null if it is at fault.</param>
    public static PierBolts Read(Field field, PierModel? model, double plateDepth)
    {
        if (field.HasFields("grade", "yield", "modulus", "area", "segments", "tensionLength", "compressionLength", "rows") && field["area"].IsGiven == field["segments"].IsGiven)
        {
            field["area"].Refuse(field["area"].IsGiven ? "conflictingFields" : "required", new("area と segments のどちらか一方を入力してください。", "Give either area or segments, and not both."));
        }

        return new PierBolts(
            field["grade"].Required().Word(Grades) ?? BoltSteel.All[0],
            field["yield"].Needed(Limits.Yield),
            field["modulus"].Number(Limits.SteelModulus) ?? PierBolts.DefaultModulus,
            field["area"].Number(Area),
            [.. field["segments"].Items(1, MostSegments).Where(item => item.HasFields("length", "area")).Select(item => new BoltSegment(item["length"].Needed(Length), item["area"].Needed(Area)))],
            field["tensionLength"].Needed(Length),
            (model is PierModel.Pile or PierModel.Double ? field["compressionLength"].Required() : field["compressionLength"]).Number(Length),
            [.. field["rows"].Required().Items(1, MostRows).Where(item => item.HasFields("y", "count")).Select(item => ReadRow(item, plateDepth))]);
    }

    public static Members Write(PierBolts bolts) => new()
    {
        ["grade"] = bolts.Grade.Name,
        ["yield"] = bolts.Yield,
        ["modulus"] = Members.Unless(bolts.Modulus, PierBolts.DefaultModulus),
        ["area"] = bolts.Area,
        ["segments"] = bolts.Area is null ? bolts.Segments.Select(segment => new Members { ["length"] = segment.Length, ["area"] = segment.Area }) : null,
        ["tensionLength"] = bolts.TensionLength,
        ["compressionLength"] = bolts.CompressionLength,
        ["rows"] = bolts.Rows.Select(row => new Members { ["y"] = row.Y, ["count"] = (double)row.Count }),
    };

    private static BoltRow ReadRow(Field item, double plateDepth)
    {
        var row = new BoltRow(item["y"].Needed(Limits.Coordinate), item["count"].Required().Count(1, Limits.Anchors) ?? 0);
        if (Math.Abs(row.Y) >= plateDepth / 2)
        {
            item["y"].Refuse("outsidePlate", new(
                $"この列はプレートの外です。y はプレートの中心から測り、±{plateDepth / 2:0.#} mm の内側とします。",
                $"This row is off the plate. y is measured from the plate's centre, and must lie within ±{plateDepth / 2:0.#} mm."));
        }

        return row;
    }
}
