using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;
using BracketFunctions.Core.Rules;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Piers;

internal static class PierFormat
{
    public static readonly DesignFormat Format = new(
        PierDesign.KindName, ["model", "damage", "basePlate", "bolts", "concrete", "pier", "footingShear", "anchorBeam", "demand"], Read, design => Write((PierDesign)design), PierFields.Names);

    private static readonly NumberRange Displacement = new(0, 20_000, Unit.Mm);

    private static PierDesign? Read(Field root, DesignHeader header)
    {
        var (model, damage) = (root["model"].Required().Word<PierModel>(), root["damage"].Required().Word<Damage>());
        var (plate, concrete) = (root["basePlate"].Required(), model is PierModel.Double or PierModel.Single ? root["concrete"].Required() : root["concrete"]);
        var (shear, beam) = (root["footingShear"], root["anchorBeam"]);
        plate.HasFields("width", "depth");
        var (width, depth) = (plate["width"].Needed(Limits.PlateSide), plate["depth"].Needed(Limits.PlateSide));
        var design = new PierDesign(
            model ?? default,
            damage ?? default,
            width,
            depth,
            BoltsFormat.Read(root["bolts"].Required(), model, depth),
            concrete.HasFields("fck", "springLength", "alpha") ? new Footing(concrete["fck"].Needed(Limits.Fck), concrete["springLength"].Needed(Limits.PlateSide)) : null,
            ShaftFormat.Read(root["pier"].Required()),
            RuleSet.Of(PierRules.Edition, (PierRules.Alpha, concrete["alpha"].Number(new NumberRange(0.1, 1, Unit.None)))))
        {
            Header = header,
            FootingShear = shear.HasFields("area", "allowable")
                ? new FootingShear(shear["area"].Needed(new NumberRange(1e4, 1e10, Unit.Mm2)), shear["allowable"].Needed(new NumberRange(0.05, 10, Unit.Stress)))
                : null,
            AnchorBeam = beam.HasFields("lever", "sectionModulus", "yield")
                ? new AnchorBeam(beam["lever"].Needed(new NumberRange(5, 20_000, Unit.Mm)), beam["sectionModulus"].Needed(new NumberRange(1e3, 1e11, Unit.Mm3)), beam["yield"].Needed(Limits.Yield))
                : null,
            Demand = ReadDemand(root["demand"]),
        };
        if (root.FaultCount == 0 && !PierCalculation.Stands(design))
        {
            root["pier"]["axialLoad"].Refuse("axialLoadTooHigh", new(
                "この軸力だけでアンカー部が限界状態に達するか不安定になり、水平力に抵抗できません。軸力、ボルトの配置、単位を確認してください。",
                "Under this axial load alone the anchorage reaches a limit or is unstable, so it resists no lateral force. Check the load, the bolts' layout and the units."));
        }

        return design;
    }

    private static PierDemand ReadDemand(Field field)
    {
        field.HasFields("force", "displacement", "level1Force", "residual");
        var residual = field["residual"];
        return new PierDemand(
            field["force"].Number(Limits.Tension),
            field["displacement"].Number(Displacement),
            field["level1Force"].Number(Limits.Tension),
            residual.HasFields("displacement", "limit") ? new Residual(residual["displacement"].Needed(Displacement), residual["limit"].Needed(Displacement with { Min = 1 })) : null);
    }

    private static Members Write(PierDesign design) => new()
    {
        ["model"] = design.Model.Word(),
        ["damage"] = design.Damage.Word(),
        ["basePlate"] = new Members { ["width"] = design.PlateWidth, ["depth"] = design.PlateDepth },
        ["bolts"] = BoltsFormat.Write(design.Bolts),
        ["concrete"] = new Members { ["fck"] = design.Concrete?.Fck, ["springLength"] = design.Concrete?.SpringLength, ["alpha"] = design.Rules.Given(PierRules.Alpha) }.UnlessEmpty(),
        ["pier"] = ShaftFormat.Write(design.Pier),
        ["footingShear"] = new Members { ["area"] = design.FootingShear?.Area, ["allowable"] = design.FootingShear?.Allowable }.UnlessEmpty(),
        ["anchorBeam"] = new Members { ["lever"] = design.AnchorBeam?.Lever, ["sectionModulus"] = design.AnchorBeam?.SectionModulus, ["yield"] = design.AnchorBeam?.Yield }.UnlessEmpty(),
        ["demand"] = new Members
        {
            ["force"] = design.Demand.Force,
            ["displacement"] = design.Demand.Displacement,
            ["level1Force"] = design.Demand.Level1Force,
            ["residual"] = new Members { ["displacement"] = design.Demand.Residual?.Displacement, ["limit"] = design.Demand.Residual?.Limit }.UnlessEmpty(),
        }.UnlessEmpty(),
    };
}
