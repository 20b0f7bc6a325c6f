using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Bonded;

internal static class BondedRules
{
    public static readonly Source Paper = new(Mark.Published, new("前野ほか「付着型アンカーボルトの定着機構について」", "Maeno et al., on bonded anchor bolts"));

    public static readonly Rule LowerCone = new("lowerConeCoefficient", 1, new("c1", Unit.None, "コーン破壊強度の係数（下限値、原式は 0.6√σck kgf/cm²）", "Cone coefficient, lower (0.6√σck in kgf/cm²)"));
    public static readonly Rule MeanCone = new("meanConeCoefficient", 1, new("c2", Unit.None, "コーン破壊強度の係数（平均値、原式は √σck kgf/cm²）", "Cone coefficient, mean (√σck in kgf/cm²)"));

    public static readonly Edition Edition = new(
        "maeno",
        new("コーン破壊と付着破壊の連成モデル（前野ほか）", "Successive cone and bond failure, after Maeno et al."),
        new("前野、小林、後藤、小畠、松浦「付着型アンカーボルトの定着機構について」", "Maeno, Kobayashi, Goto, Obata and Matsuura, 「付着型アンカーボルトの定着機構について」"),
        new Dictionary<Rule, RuleValue[]> { [LowerCone] = [new(0.188, Paper)], [MeanCone] = [new(0.313, Paper)] });
}
