using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;

namespace BracketFunctions.Reports.Piers;

internal static class PierLabels
{
    public static Text Of(PierModel model) => model switch
    {
        PierModel.Pile => new("杭モデル（圧縮はボルトだけ）", "pile: the bolts alone take compression"),
        PierModel.Double => new("複鉄筋モデル（圧縮はボルトとコンクリート）", "double: bolts and concrete take compression"),
        _ => new("単鉄筋モデル（圧縮はコンクリートだけ）", "single: the concrete alone takes compression"),
    };

    public static Text Of(Damage damage) => damage switch
    {
        Damage.None => new("許容しない", "none"),
        Damage.QuickRepair => new("容易に補修できる程度", "what is easily repaired"),
        _ => new("長期間の補修を許容", "what takes long to repair"),
    };

    public static Text Of(Sets point) => point switch
    {
        Sets.Yield => new("降伏点", "Yield point"),
        Sets.NoDamage => new("無損傷の限界", "No-damage limit"),
        _ => new("終局点", "Ultimate point"),
    };

    /// <returns>The event, and what is measured for it.</returns>
    public static (Text Name, string Measure, Unit Unit) Of(PierEvent happening) => happening switch
    {
        PierEvent.ShaftYield => (new("躯体の降伏", "Shaft yields"), "H", Unit.Kn),
        PierEvent.BoltYield => (new("ボルトの降伏", "Bolt yields"), "max |ε|", Unit.None),
        PierEvent.CombinedYield => (new("合成応力が σsy に到達", "Combined stress reaches σsy"), "√(σ² + 3τ²)", Unit.Stress),
        PierEvent.ConcreteStress => (new("コンクリートが α·σck に到達", "Concrete reaches α·σck"), "σc", Unit.Stress),
        PierEvent.BoltStrain => (new("ボルトのひずみの限界", "Bolt strain limit"), "max |ε|", Unit.None),
        PierEvent.CombinedStress => (new("合成応力の限界", "Combined stress limit"), "√(σ² + 3τ²)", Unit.Stress),
        PierEvent.ConcreteStrain => (new("コンクリートのひずみの限界", "Concrete strain limit"), "εc", Unit.None),
        PierEvent.FootingShear => (new("フーチングのせん断（式は追加）", "Footing shear (formula added)"), "Σ max(T, 0) / Af", Unit.Stress),
        PierEvent.AnchorBeam => (new("アンカービームの降伏（式は追加）", "Anchor beam yields (formula added)"), "max |σ|·A·eb / Wb", Unit.Stress),
        PierEvent.Displacement => (new("水平変位の限界", "Displacement limit"), "δ", Unit.Mm),
        PierEvent.ShaftUltimate => (new("躯体の終局", "Shaft's ultimate state"), "δ*", Unit.Mm),
        PierEvent.LoadDrop => (new("水平力の低下（追加）", "Fall in the force (added)"), "1 − H / Hmax", Unit.None),
        _ => (new("回転角の上限（追加）", "Rotation limit (added)"), "θ", Unit.Radian),
    };
}
