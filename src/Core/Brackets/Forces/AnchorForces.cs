using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>One anchor in one run.</summary>
/// <param name="Force">As the model gives it, kN: a shortcut may give a negative one.</param>
/// <param name="Tension">The same, but never negative: what the checks use.</param>
internal sealed record LoadedAnchor(PlacedAnchor Anchor, Working Row, Term Force, Term Tension, Term ShearX, Term ShearY)
{
    public Trial Trial(Term demand, Term limit) => new(Anchor.Id, Row, demand, limit);
}

/// <summary>Shares a run's loads among the anchors. Shear and torsion are shared as by a rigid plate, with no friction (WG report 4-3).</summary>
internal static class AnchorForces
{
    public static readonly Text Topic = new("アンカーに作用する力", "Anchor forces");

    public static readonly Symbol ForceSymbol = new("T0", Unit.Kn, "軸力（負は圧縮）", "Axial force, compression negative");
    public static readonly Symbol TensionSymbol = new("T", Unit.Kn, "引張力", "Tension");
    public static readonly Symbol ShearXSymbol = new("Vx", Unit.Kn, "せん断力 x", "Shear, x");
    public static readonly Symbol ShearYSymbol = new("Vy", Unit.Kn, "せん断力 y", "Shear, y");

    public static LoadedAnchor[] Of(ForceModel model, AnchorGroup group, Resultant load, Contact contact, Working run)
    {
        var working = run.Under(Topic);
        var moment = model == ForceModel.Uncoupled ? ShortcutModels.MovedMoments(load, working) : load.Moment;
        var shortcut = model == ForceModel.Contact ? null : ShortcutModels.Tension(model, group, load.Force.Z, moment, working);
        return Array.ConvertAll(group.Anchors, anchor =>
        {
            var row = working.Row(anchor.Id);
            var force = shortcut is null ? row.Let(TensionSymbol, contact.Tension(anchor)) : row.Let(ForceSymbol, shortcut(anchor));
            return new LoadedAnchor(
                anchor,
                row,
                force,
                shortcut is null ? force : row.Let(TensionSymbol, Max(force, 0)),
                row.Let(ShearXSymbol, load.Force.X / group.Count - moment.Z * Kilo * anchor.Dy / group.Polar),
                row.Let(ShearYSymbol, load.Force.Y / group.Count + moment.Z * Kilo * anchor.Dx / group.Polar));
        });
    }
}
