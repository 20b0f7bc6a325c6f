using BracketFunctions.Core.Hardware;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>True stress, N/mm², at a logarithmic plastic strain.</summary>
internal readonly record struct FlowPoint(double PlasticStrain, double Stress);

/// <summary>An anchor and the plate that shears it, as the WG report 3-3 models them. mm.</summary>
/// <param name="ShearZone">The length of shank next to the concrete on which the plate does not bear.</param>
internal sealed record ShearJoint(
    ScrewThread Thread, double Oversize, double PlateThickness, double Friction, double ShearZone, FlowPoint[] AnchorSteel, FlowPoint[] OtherSteel)
{
    /// <summary>Of the cylinder that has the thread's stress area.</summary>
    public double Diameter => DiameterOf(Thread);

    public static double DiameterOf(ScrewThread thread) => Math.Sqrt(4 * thread.StressArea / Math.PI);

    /// <summary>Of a circle round a hole that holds the washer wherever it stands, and the steel that the anchor crushes.</summary>
    public static double Surround(ScrewThread thread, double oversize) => 1.1 * thread.WasherRadius + oversize / 2;
}

/// <summary>A column of anchors in one plate, which is pushed along it.</summary>
/// <param name="Leads">From the top anchor down, how far each stands from its hole's centre towards the wall that will bear on it.</param>
internal sealed record ShearInput(MeshSize Mesh, ShearJoint Joint, double Travel, double Pitch, double[] Leads) : StudyInput(Mesh)
{
    public const string TypeName = "shear";

    public override string Type => TypeName;

    /// <summary>One anchor that bears from the start.</summary>
    public static ShearInput Single(MeshSize mesh, ShearJoint joint, double travel) => new(mesh, joint, travel, 0, [joint.Oversize / 2]);
}

/// <param name="Force">kN.</param>
/// <param name="MeanStrain">∫ εp dV over the shank, divided by its area and its diameter.</param>
/// <param name="PeakStrain">At an integration point. It grows as the mesh is refined.</param>
internal readonly record struct AnchorState(double Force, double MeanStrain, double PeakStrain);

/// <summary>After one increment.</summary>
internal sealed record ShearStep(double Slip, AnchorState[] Anchors);

/// <param name="Steps">The first is at rest.</param>
/// <param name="Section">Plastic strain on the plane of symmetry at the end, with the wall's normal across and the column upright.</param>
internal sealed record ShearSolution(ShearInput Input, Effort Effort, ShearStep[] Steps, Plot Section) : Solution(Effort);
