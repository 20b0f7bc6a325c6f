using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>The normal stress in one plate, N/mm², tension positive.</summary>
/// <param name="Middle">At its centre.</param>
/// <param name="Along">The rise from the centre to its far end.</param>
/// <param name="Across">The rise from the centre line to the face on its left.</param>
/// <param name="Peak">The greatest magnitude, which is at a corner.</param>
internal readonly record struct NormalStress(Term Middle, Term Along, Term Across, Term Peak);

/// <summary>Axial force and bending about both axes on the root section, with the product of inertia (added).</summary>
internal sealed class NormalStresses
{
    private static readonly Symbol MeanSymbol = new("σN", Unit.Stress, "軸力による応力度", "Stress from axial force");
    private static readonly Symbol SlopeXSymbol = new("kx", Unit.StressPerMm, "垂直応力度の勾配 x", "Normal stress gradient, x");
    private static readonly Symbol SlopeYSymbol = new("ky", Unit.StressPerMm, "垂直応力度の勾配 y", "Normal stress gradient, y");
    private static readonly Symbol MiddleSymbol = new("σo", Unit.Stress, "板の中心の応力度", "Stress at the plate's centre");
    private static readonly Symbol AlongSymbol = new("σL", Unit.Stress, "板の端までの増分", "Rise to the plate's end");
    private static readonly Symbol AcrossSymbol = new("σw", Unit.Stress, "板の表面までの増分", "Rise to the plate's face");
    private static readonly Symbol PeakSymbol = new("σm", Unit.Stress, "隅角部の垂直応力度", "Normal stress at the worst corner");

    private readonly Term mean;
    private readonly Term slopeX;
    private readonly Term slopeY;

    /// <param name="moment">About the section's centroid, kN·m.</param>
    public NormalStresses(RootSection section, Term pull, Triple moment, Working working)
    {
        var determinant = section.Ix * section.Iy - Square(section.Ixy);
        mean = working.Let(MeanSymbol, pull * Kilo / section.Area);
        slopeX = working.Let(SlopeXSymbol, -(moment.Y * section.Ix + moment.X * section.Ixy) * Mega / determinant);
        slopeY = working.Let(SlopeYSymbol, (moment.X * section.Iy + moment.Y * section.Ixy) * Mega / determinant);
    }

    public NormalStress In(SectionPart part, Working row)
    {
        var plate = part.Plate;
        var middle = row.Let(MiddleSymbol, mean + slopeX * part.U + slopeY * part.V);
        var along = row.Let(AlongSymbol, (slopeX * plate.Lx + slopeY * plate.Ly) * plate.Length / 2);
        var across = row.Let(AcrossSymbol, (slopeY * plate.Lx - slopeX * plate.Ly) * plate.Thickness / 2);
        return new NormalStress(middle, along, across, row.Let(PeakSymbol, Abs(middle) + Abs(along) + Abs(across)));
    }
}
