using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Piers;

/// <summary>The ultimate point that the pushover found, worked again line by line so that a reader can see that it is in equilibrium.</summary>
internal sealed class UltimateState
{
    public static readonly Text Topic = new("終局時の状態", "The ultimate state");
    public static readonly Text BoltsTopic = new("終局時のボルト", "The bolts at the ultimate state");
    public static readonly Text BalanceTopic = new("終局時のつり合い", "Equilibrium at the ultimate state");

    private static readonly Symbol UpliftSymbol = new("v", Unit.Mm, "浮き上がり", "Uplift");
    private static readonly Symbol StrainSymbol = new("ε", Unit.None, "ひずみ", "Strain");
    private static readonly Symbol StressSymbol = new("σ", Unit.Stress, "軸方向応力度", "Axial stress");
    private static readonly Symbol ForceSymbol = new("T", Unit.Kn, "列の軸力（引張が正）", "Force in the row, tension positive");

    public UltimateState(PierTerms terms, Pushover pushover, Working page)
    {
        var (state, found, bolts, balance) = (pushover.First(Sets.Ultimate)!.State, page.Under(Topic), page.Under(BoltsTopic), page.Under(BalanceTopic));
        var rotation = Solved("θ", Unit.Radian, "基部の回転角", "Rotation of the base", state.Base.Rotation);
        var uplift = Solved("v0", Unit.Mm, "プレート中心の浮き上がり", "Uplift at the plate's centre", state.Base.Uplift);
        var pressed = Solved("C", Unit.Kn, "コンクリートの圧縮合力", "Compression in the concrete", state.Base.ConcreteForce / Kilo);
        var pressedMoment = Solved("Mc", Unit.KnM, "その中心まわりのモーメント", "Its moment about the centre", state.Base.ConcreteMoment / Mega);
        var deflection = Solved("δ*", Unit.Mm, "躯体の変形", "The shaft's own deflection", state.Deflection);
        Force = Solved("Hu", Unit.Kn, "終局水平耐力", "Ultimate force", state.Force);
        Displacement = found.Let(new("δu", Unit.Mm, "終局変位", "Ultimate displacement"), terms.Height * rotation + deflection);

        (Term Force, Term Arm)[] rows =
        [
            .. terms.Rows.Select((given, index) =>
            {
                var (row, arm) = (bolts.Row($"{index + 1}"), pushover.Sense > 0 ? given.Y : -given.Y);
                var stress = row.Let(StressSymbol, terms.BoltStress(row.Let(StrainSymbol, terms.BoltStrain(row.Let(UpliftSymbol, uplift + rotation * arm)))));
                return (row.Let(ForceSymbol, given.Count * terms.Area * stress / Kilo), arm);
            }),
        ];
        balance.Let(new("Pr", Unit.Kn, "抵抗する軸力（P に等しい）", "Axial force resisted, which is P"), pressed - Sum(rows, row => row.Force));
        balance.Let(new("Mr", Unit.KnM, "抵抗モーメント", "Moment resisted"), Sum(rows, row => row.Force * row.Arm) / Kilo + pressedMoment);
        balance.Let(new("M", Unit.KnM, "作用モーメント（Mr に等しい）", "Moment applied, which is Mr"), (Force * terms.Height + terms.AxialLoad * Displacement) / Kilo);

        Term Solved(string sign, Unit unit, string ja, string en, double value) => found.Solved(new(sign, unit, ja, en), value, terms.Basis);
    }

    public Term Force { get; }

    public Term Displacement { get; }
}
