using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Core.Holes;

/// <summary>The dimensions of a hole, its thread, washer and nut, as terms.</summary>
internal sealed class HoleTerms
{
    public static readonly Text Topic = new("ねじ・座金・孔", "Thread, washer and hole");

    private static readonly Symbol ThreadSymbol = new("d", Unit.Mm, "ねじ径", "Thread diameter");
    private static readonly Symbol AreaSymbol = new("As", Unit.Mm2, "ねじの有効断面積", "Stress area of the thread");
    private static readonly Symbol OversizeSymbol = new("Δ", Unit.Mm, "孔径の拡大量", "Hole oversize");
    private static readonly Symbol OuterSymbol = new("rw", Unit.Mm, "座金の外半径", "Washer's outer radius");
    private static readonly Symbol BoreSymbol = new("r0", Unit.Mm, "座金の内半径", "Washer's bore radius");
    private static readonly Symbol ThicknessSymbol = new("tw", Unit.Mm, "座金の厚さ", "Washer's thickness");
    private static readonly Symbol NutSymbol = new("r1", Unit.Mm, "ナット内接円の半径", "Half the nut's width across flats");

    public HoleTerms(Hole hole, Working inputs)
    {
        var working = inputs.Under(Topic);
        ThreadDiameter = working.Given(ThreadSymbol, hole.Thread.Diameter);
        StressArea = working.Given(AreaSymbol, hole.Thread.StressArea);
        Oversize = working.Given(OversizeSymbol, hole.Oversize);
        WasherRadius = working.Given(OuterSymbol, hole.Thread.WasherRadius);
        BoreRadius = working.Given(BoreSymbol, hole.Thread.WasherBore / 2);
        WasherThickness = working.Given(ThicknessSymbol, hole.Thread.WasherThickness);
        NutRadius = working.Given(NutSymbol, hole.Thread.NutAcrossFlats / 2);
    }

    public Term ThreadDiameter { get; }

    public Term StressArea { get; }

    public Term Oversize { get; }

    public Term WasherRadius { get; }

    public Term BoreRadius { get; }

    public Term WasherThickness { get; }

    public Term NutRadius { get; }
}
