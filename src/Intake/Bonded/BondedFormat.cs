using BracketFunctions.Core;
using BracketFunctions.Core.Bonded;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Bonded;

internal static class BondedFormat
{
    public static readonly DesignFormat Format = new(
        BondedDesign.KindName,
        ["diameter", "embedment", "unbondedLength", "bondStrength", "concrete", "coneStrength", "tension", "safetyFactor"],
        Read,
        design => Write((BondedDesign)design),
        BondedFields.Names);

    private static readonly NumberRange ConeStrength = new(0.1, 6, Unit.Stress);

    private static BondedDesign Read(Field root, DesignHeader header)
    {
        var (embedment, unbonded) = (root["embedment"].Needed(new NumberRange(20, 10_000, Unit.Mm)), root["unbondedLength"].Number(new NumberRange(0, 10_000, Unit.Mm)) ?? 0);
        if (unbonded > embedment - 1)
        {
            root["unbondedLength"].Refuse("inconsistent", new("アンボンド長を除くと、付着する長さが残りません。", "The unbonded length leaves none of the embedment bonded."));
        }

        if (root["concrete"].IsGiven == root["coneStrength"].IsGiven)
        {
            root["coneStrength"].Refuse(root["concrete"].IsGiven ? "conflictingFields" : "required", new("concrete.fck と coneStrength のどちらか一方を入力してください。", "Give either concrete.fck or coneStrength, and not both."));
        }

        return new BondedDesign(
            root["diameter"].Needed(new NumberRange(6, 250, Unit.Mm)),
            embedment,
            unbonded,
            root["bondStrength"].Needed(new NumberRange(0.1, 50, Unit.Stress)),
            root["concrete"].HasFields("fck") ? root["concrete"]["fck"].Needed(Limits.Fck) : null,
            ReadCone(root["coneStrength"]),
            ReadDemand(root["tension"], root["safetyFactor"]))
        { Header = header };
    }

    private static ConeStrengths? ReadCone(Field field)
    {
        var strengths = field.HasFields("lower", "mean") ? new ConeStrengths(field["lower"].Needed(ConeStrength), field["mean"].Needed(ConeStrength)) : null;
        if (strengths?.Lower > strengths?.Mean)
        {
            field["lower"].Refuse("inconsistent", new("下限値が平均値を超えています。", "The lower strength is above the mean."));
        }

        return strengths;
    }

    private static BondedDemand? ReadDemand(Field tension, Field factor) =>
        ((factor.IsGiven ? tension.Required() : tension).Number(Limits.Tension), (tension.IsGiven ? factor.Required() : factor).Number(new NumberRange(1, 20, Unit.None))) is ({ } force, { } safety)
            ? new BondedDemand(force, safety)
            : null;

    private static Members Write(BondedDesign design) => new()
    {
        ["diameter"] = design.Diameter,
        ["embedment"] = design.Embedment,
        ["unbondedLength"] = Members.Unless(design.UnbondedLength, 0),
        ["bondStrength"] = design.BondStrength,
        ["concrete"] = new Members { ["fck"] = design.Fck }.UnlessEmpty(),
        ["coneStrength"] = new Members { ["lower"] = design.ConeStrength?.Lower, ["mean"] = design.ConeStrength?.Mean }.UnlessEmpty(),
        ["tension"] = design.Demand?.Tension,
        ["safetyFactor"] = design.Demand?.SafetyFactor,
    };
}
