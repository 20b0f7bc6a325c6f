using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Stiffeners;

internal static class PanelFormat
{
    public static readonly AnalysisFormat Format = new(
        PanelAnalysis.TypeName, ["modulus", "overallDeflection", "localDeflection", "strainRatio"], (item, mesh, _) => Read(item, mesh), analysis => Write((PanelAnalysis)analysis));

    /// <summary>mm. A thinner layer of bricks would spoil the equations.</summary>
    private const double Thinnest = 2;

    /// <summary>A panel with no deflection at all would stay straight past its buckling load.</summary>
    private static readonly NumberRange Deflection = new(0.01, 100, Unit.Mm);

    public static void RefuseWhatCannotBeMeshed(Field flange, StiffenedPanel panel)
    {
        var added = panel.Flange;
        (string Field, double Size, bool MayVanish)[] layers =
        [
            ("endGap", Math.Min(added.EndGap, panel.HalfFlange), false),
            ("webHeight", panel.Ribs.Height - added.Thickness - added.WebHeight, false),
            ("webHeight", added.WebHeight, true),
            ("webThickness", added.WebThickness, true),
            ("width", added.Width - added.WebThickness, true),
        ];
        foreach (var (name, _, _) in layers.Where(layer => layer.Size is >= 0 and < Thinnest && !(layer.MayVanish && layer.Size == 0)))
        {
            flange[name].Refuse("notApplicable", new(
                $"panel 解析では、端部の隙間、板と添接部の間、添接部とフランジの各寸法に {Thinnest} mm 以上が必要です。",
                $"The panel analysis needs at least {Thinnest} mm for the end gap, between the plate and the added web, and for each part of the web and flange."));
        }
    }

    private static PanelAnalysis Read(Field item, MeshSize mesh) => new(mesh)
    {
        Modulus = item["modulus"].Number(Limits.SteelModulus),
        OverallDeflection = item["overallDeflection"].Number(Deflection),
        LocalDeflection = item["localDeflection"].Number(Deflection),
        StrainRatio = item["strainRatio"].Number(new NumberRange(1.5, 10, Unit.None)),
    };

    private static Members Write(PanelAnalysis panel) => new()
    {
        ["modulus"] = panel.Modulus,
        ["overallDeflection"] = panel.OverallDeflection,
        ["localDeflection"] = panel.LocalDeflection,
        ["strainRatio"] = panel.StrainRatio,
    };
}
