using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Loads;

internal readonly record struct Triple(Term X, Term Y, Term Z)
{
    public Term[] All => [X, Y, Z];
}

/// <summary>One load as given, and its components in wall axes (WG report 4-2).</summary>
internal sealed class LoadTerms
{
    public static readonly Text Topic = new("荷重", "Loads");

    private static readonly Symbol AtX = new("xp", Unit.Mm, "作用点 x", "Load point, x");
    private static readonly Symbol AtY = new("yp", Unit.Mm, "作用点 y", "Load point, y");
    private static readonly Symbol AtZ = new("zp", Unit.Mm, "作用点 z", "Load point, z");
    private static readonly Symbol ForceX = new("Px", Unit.Kn, "力 x", "Force, x");
    private static readonly Symbol ForceY = new("Py", Unit.Kn, "力 y", "Force, y");
    private static readonly Symbol ForceZ = new("Pz", Unit.Kn, "力 z", "Force, z");
    private static readonly Symbol Along = new("Ha", Unit.Kn, "橋軸方向の力", "Force along the bridge");
    private static readonly Symbol Across = new("Hb", Unit.Kn, "橋軸直角方向の力", "Force across the bridge");
    private static readonly Symbol Vertical = new("Pv", Unit.Kn, "鉛直力", "Vertical force");
    private static readonly Symbol TieTension = new("Tc", Unit.Kn, "チェーン等の張力", "Tension in the tie");
    private static readonly Symbol TieAngle = new("γ", Unit.Degree, "チェーン等の仰角", "Inclination of the tie");
    private static readonly Symbol MomentX = new("M0x", Unit.KnM, "モーメント x", "Applied moment, x");
    private static readonly Symbol MomentY = new("M0y", Unit.KnM, "モーメント y", "Applied moment, y");
    private static readonly Symbol MomentZ = new("M0z", Unit.KnM, "モーメント z", "Applied moment, z");

    public LoadTerms(Load load, string label, Term skew, Working inputs)
    {
        (Label, Reversible) = (label, load.Reversible);
        var row = inputs.Under(Topic).Row(label);
        At = new(row.Given(AtX, load.At.X), row.Given(AtY, load.At.Y), row.Given(AtZ, load.At.Z));

        Triple? force = null;
        if (load.Force != default || !load.FollowsBridge)
        {
            force = new(row.Given(ForceX, load.Force.X), row.Given(ForceY, load.Force.Y), row.Given(ForceZ, load.Force.Z));
        }

        if (load.BridgeForce != default)
        {
            var (along, across) = (row.Given(Along, load.BridgeForce.Along), row.Given(Across, load.BridgeForce.Across));
            var vertical = row.Given(Vertical, load.BridgeForce.Vertical);
            force = Plus(force, new(along * Cos(skew) + across * Sin(skew), vertical, along * Sin(skew) - across * Cos(skew)));
        }

        if (load.Tie != default)
        {
            var (tension, angle) = (row.Given(TieTension, load.Tie.Tension), row.Given(TieAngle, load.Tie.InclinationDeg));
            force = Plus(force, new(tension * Cos(angle) * Cos(skew), tension * Sin(angle), tension * Cos(angle) * Sin(skew)));
        }

        Force = force!.Value;
        if (load.Moment != default)
        {
            Moment = new(row.Given(MomentX, load.Moment.X), row.Given(MomentY, load.Moment.Y), row.Given(MomentZ, load.Moment.Z));
        }
    }

    public string Label { get; }

    public bool Reversible { get; }

    public Triple At { get; }

    public Triple Force { get; }

    public Triple? Moment { get; }

    public static LoadTerms[] Of(LoadCase loadCase, BracketTerms bracket) =>
    [
        .. loadCase.Loads.Select((load, index) =>
            new LoadTerms(load, bracket.Inputs.IsRecording ? $"{loadCase.Id} #{index + 1}" : "", bracket.Skew, bracket.Inputs)),
    ];

    private static Triple Plus(Triple? sum, Triple part) => sum is { } s ? new(s.X + part.X, s.Y + part.Y, s.Z + part.Z) : part;
}
