using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Stiffeners;

/// <summary>One strip of the panel, shortened past its peak load. What is null takes its default. mm and N/mm².</summary>
internal sealed record PanelAnalysis(MeshSize Mesh) : Analysis(Mesh)
{
    public const string TypeName = "panel";

    /// <summary>2.1 × 10⁶ kgf/cm².</summary>
    private const double DefaultModulus = 205_940;

    public double? Modulus { get; init; }

    public double? OverallDeflection { get; init; }

    public double? LocalDeflection { get; init; }

    public double? StrainRatio { get; init; }

    public override string Type => TypeName;

    /// <summary>Which way of bowing is the worse is not known beforehand, so both are run.</summary>
    public override IReadOnlyList<PlannedStudy> Plan(CheckResult handChecks)
    {
        var panel = ((StiffenerDesign)handChecks.Design).Panel;
        var input = new PanelInput(Mesh, panel, Modulus ?? DefaultModulus, OverallDeflection ?? panel.Plate.Length / 1000, LocalDeflection ?? panel.Strip / 150, StrainRatio ?? 3);
        return [new(input, "inward"), new(input with { OverallDeflection = -input.OverallDeflection }, "outward")];
    }

    public override IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions) => new PanelFindings((StiffenerDesign)handChecks.Design, [.. solutions.Cast<PanelSolution>()]);
}

/// <param name="OverallDeflection">At mid-length, positive towards the stiffener's tip, which is into the pier.</param>
/// <param name="StrainRatio">The mean strain at which it ends, over the yield strain.</param>
internal sealed record PanelInput(MeshSize Mesh, StiffenedPanel Panel, double Modulus, double OverallDeflection, double LocalDeflection, double StrainRatio) : StudyInput(Mesh)
{
    public override string Type => PanelAnalysis.TypeName;
}
