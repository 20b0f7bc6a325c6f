using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Analyses.Washers;

/// <summary>Von Mises stress and plastic strain at a part's integration points. The peaks grow as the mesh is refined; the mean does not.</summary>
internal sealed record PartFindings(double MeanStress, double PeakStress, double PeakPlasticStrain);

/// <summary>mm, kN, N/mm² and radians, at the load reached.</summary>
internal sealed record WasherFindings(WasherInput Input, Effort Effort) : Solution(Effort), IFindings
{
    public static readonly CheckKind Stability = new(
        "washer.stability", CheckClass.Detailing, Unit.Radian, new("座金とナットの回転（FEM）", "Rotation of washer and nut (FEM)"), Source.Added)
    {
        Items = ItemKind.Analysis,
        Method = new(
            "ナットの傾きと座金断面の回転のうち大きい方を照査する。制限値は微小変形の解析が意味を失う目安として仮定したもので、これを超えた時点で解析を打ち切る。",
            "The larger of the nut's tilt and the turn of the washer's cross-section. The limit is assumed, as the point past which small strain means nothing; the analysis stops there."),
    };

    /// <summary>The share of the pull that was applied: 1, unless the rotation passed its limit first.</summary>
    public required double LoadFactor { get; init; }

    public required double Reaction { get; init; }

    public required double NutTravel { get; init; }

    public required double SeatClosure { get; init; }

    public required double NutTilt { get; init; }

    public required double WasherRotation { get; init; }

    public required double ShankBending { get; init; }

    public required PartFindings Washer { get; init; }

    public required PartFindings Bolt { get; init; }

    public required PartFindings Plate { get; init; }

    /// <summary>The plane of symmetry, in x and z.</summary>
    public required Plot Section { get; init; }

    /// <summary>Half of the washer's underside, in x and y.</summary>
    public required Plot Underside { get; init; }

    public IEnumerable<CheckRow> Checks(string item) => [Stability.Compare(Working.None, Math.Max(NutTilt, WasherRotation), Input.RotationLimit, item)];

    public IEnumerable<Notice> Warnings(string item)
    {
        if (Washer.PeakPlasticStrain > StudySteel.YieldingStrain)
        {
            yield return new("washer.yields", new(
                $"解析 {item}：座金の塑性ひずみが {Washer.PeakPlasticStrain * 100:0.##}% に達し、0.2% を超えています。",
                $"Analysis {item}: plastic strain in the washer reaches {Washer.PeakPlasticStrain * 100:0.##}%, which is over 0.2%."));
        }

        if (Reaction * 1000 > Input.BoltYield * Math.PI / 4 * Input.Thread.Diameter * Input.Thread.Diameter)
        {
            yield return new("washer.boltYields", new(
                $"解析 {item}：ボルト軸部が全断面で降伏しています。変位は仮定した硬化係数に左右されます。",
                $"Analysis {item}: the whole shank has yielded, so the displacements depend on the hardening that was assumed."));
        }

        // What the fine mesh adds to a yielding washer's rotation, as docs/verification.md measures it, rounded up.
        if (MeshDoubt.Of(item, Input.Mesh, Checks(item).Single().Ratio, coarse: 0.5, standard: 0.15) is { } doubt)
        {
            yield return doubt;
        }

        if (LoadFactor < 1)
        {
            yield return new("washer.stoppedEarly", new(
                $"解析 {item}：引張力 {Input.Pull:0.#} kN のうち {Reaction:0.#} kN で回転が制限値を超えたため、解析を打ち切りました。",
                $"Analysis {item} was stopped at {Reaction:0.#} of {Input.Pull:0.#} kN, where the rotation passed its limit."));
        }

        if (Input.RotationLimit > WasherAnalysis.DefaultRotationLimit)
        {
            yield return RuleNotices.Loosened([Text.Plain($"rotationLimitRad {WasherAnalysis.DefaultRotationLimit} → {Input.RotationLimit}")]);
        }
    }
}
