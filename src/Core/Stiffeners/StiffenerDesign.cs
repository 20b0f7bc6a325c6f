using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Stiffeners;

/// <param name="Length">Between diaphragms.</param>
internal sealed record Panel(double Width, double Thickness, double Length, double Yield);

internal sealed record Ribs(int Count, double Height, double Thickness);

/// <summary>A pair of angles on one stiffener, flush with its tip. Each width and web thickness is that of the two together.</summary>
/// <param name="EndGap">From each diaphragm to the flange's end.</param>
internal sealed record AddedFlange(double Width, double Thickness, double WebHeight, double WebThickness, double EndGap);

/// <summary>A stiffened panel (補剛板パネル) of a steel pier, with a flange added to each longitudinal stiffener. mm and N/mm².</summary>
internal sealed record StiffenedPanel(Panel Plate, Ribs Ribs, AddedFlange Flange)
{
    /// <summary>The width of plate that goes with one stiffener.</summary>
    public double Strip => Plate.Width / (Ribs.Count + 1);

    /// <summary>Of one strip in the end gap, where nothing is added.</summary>
    public double NetArea => Strip * Plate.Thickness + Ribs.Height * Ribs.Thickness;

    /// <summary>From the plate's outer face to the stiffener's tip.</summary>
    public double Depth => Plate.Thickness + Ribs.Height;

    public double HalfFlange => Plate.Length / 2 - Flange.EndGap;
}

/// <summary>Friction-grip bolts along the added flange.</summary>
internal sealed record FlangeBolts(FrictionGrade Grade, ScrewThread Size, int Faces, double EndDistance, double Pitch);

/// <summary>Shear flow that falls from a peak at the flange's end, N/mm, to nothing over a length.</summary>
internal sealed record Triangle(double Peak, double Length);

internal sealed record StiffenerDesign(StiffenedPanel Panel, FlangeBolts Bolts, Triangle? ShearFlow, RuleSet Rules) : Design
{
    public const string KindName = "stiffenerBolts";

    public override string Kind => KindName;

    public override CheckResult Check() => new StiffenerCalculation(this, Working.None).Result();
}
