using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Stiffeners;

/// <param name="Edition">The method, with this grade's allowable.</param>
internal sealed record FrictionGrade(string Name, Edition Edition);

internal static class StiffenerRules
{
    /// <summary>The one size for which there are values.</summary>
    public const int Diameter = 22;

    public static readonly Source Paper = new(Mark.Published, new("北田ほか（増設フランジのボルト間隔）", "Kitada et al., on bolts for added flanges"));

    public static readonly Rule PerFace = new("allowablePerFace", 1000, new("ρ1", Unit.Kn, "1 摩擦面あたりの許容力", "Allowable force on one friction face"));
    public static readonly Rule Increase = new("seismicIncrease", 2, new("γ", Unit.None, "地震時の割増し係数", "Increase in an earthquake"));
    public static readonly Rule LateralShare = new("lateralShare", 1, new("c", Unit.None, "全塑性軸方向力に対する横荷重の比", "Lateral load over the squash load"));
    public static readonly Rule Sharing = new("sharing", 100, new("m", Unit.None, "横荷重を分担する補剛材の本数", "Stiffeners that share the lateral load"));
    public static readonly Rule MaxPitch = new("maxPitch", 1000, new("pmax", Unit.Mm, "最大中心間隔（M22）", "Greatest pitch (M22)"));
    public static readonly Rule MinEndDistance = new("minEndDistance", 1000, new("emin", Unit.Mm, "最小縁端距離（M22）", "Least end distance (M22)"));

    /// <summary>The paper gives F8T the 4,800 kgf that, as the Specifications are recalled, belongs to F10T.</summary>
    public static readonly IReadOnlyList<FrictionGrade> Grades = [Grade("F8T", 3900), Grade("F10T", 4800)];

    private static FrictionGrade Grade(string name, double kgfPerFace) => new(name, new Edition(
        "kitada",
        new("縦補剛材の増設フランジを接合する高力ボルトの照査（北田ほか）", "Friction-grip bolts for flanges added to stiffeners, after Kitada et al."),
        new("北田、加賀山、沈、中井、松村による、縦補剛材の増設フランジの高力ボルト間隔に関する論文（題名は不明）",
            "Kitada, Kagayama, Shen, Nakai and Matsumura, on the pitch of bolts for flanges added to longitudinal stiffeners (the title is not known)"),
        new Dictionary<Rule, RuleValue[]>
        {
            [PerFace] = [new(kgfPerFace * 9.80665 / 1000, new(Mark.Unverified, new($"道路橋示方書（{name} M22、{kgfPerFace:N0} kgf）", $"Specifications ({name} M22, {kgfPerFace:N0} kgf)")))],
            [Increase] = [new(1.5, Paper)],
            [LateralShare] = [new(0.01, Paper)],
            [Sharing] = [new(1, Source.Added)],
            [MaxPitch] = [new(150, Paper)],
            [MinEndDistance] = [new(40, Paper)],
        }));
}
