using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>Whether the base plate slides over tilted anchors and seats. The WG report has no rule for this, so all of it is added.</summary>
internal sealed class Fit
{
    public static readonly CheckKind Kind = new("fit.hole", CheckClass.Detailing, Unit.Mm, new("傾いたアンカーへの取付け", "Fit over the tilted anchors"), Source.Added)
    {
        Method = new(
            "孔は壁面でのアンカー位置にあけ、プレートは壁と平行のまま面内にずらしながら差し込むものとする。プレート内にある全アンカーの軸を囲む最小の円を、差込みの全行程について求める。製作と計測の誤差は含まない。",
            "The holes are cut where the anchors leave the wall, and the plate goes on parallel to the wall, free to shift in its plane. The smallest circle round every axis within the plate is found over the whole way on. Nothing is allowed for errors of making or measuring."),
    };

    public static readonly Text Topic = new("アンカーの傾き", "Tilt of the anchors");

    private static readonly Text Method = new("最小包含円の最大値", "largest of the enclosing circles");
    private static readonly Symbol TiltXSymbol = new("βx", Unit.Degree, "+x 方向への傾き", "Tilt towards +x");
    private static readonly Symbol TiltYSymbol = new("βy", Unit.Degree, "+y 方向への傾き", "Tilt towards +y");
    private static readonly Symbol ProtrusionSymbol = new("Lp", Unit.Mm, "壁面からの突出長", "Protrusion from the wall");
    private static readonly Symbol SpreadSymbol = new("rf", Unit.Mm, "アンカー軸のずれの半径", "Radius of the axes' spread");
    private static readonly Symbol SlopeSymbol = new("mf", Unit.None, "最大の傾きの正接", "Tangent of the steepest tilt");
    private static readonly Symbol OversizeSymbol = new("Δf", Unit.Mm, "必要な孔の拡大量", "Oversize needed");
    private static readonly Symbol NeededSymbol = new("df", Unit.Mm, "必要な孔径", "Hole needed");
    private static readonly Symbol ProvidedSymbol = new("dh", Unit.Mm, "孔径", "Hole provided");

    private readonly BracketDesign design;
    private bool? washersAllow;

    private Fit(BracketTerms bracket)
    {
        design = bracket.Design;
        var (given, working, diameter) = (bracket.Inputs.Under(Topic), bracket.Properties.Under(Topic), bracket.Hole.ThreadDiameter);
        var bars = design.Anchors.Positions.Select(anchor => (
            X: given.Row(anchor.Id).Given(TiltXSymbol, anchor.Tilt?.X ?? 0),
            Y: given.Row(anchor.Id).Given(TiltYSymbol, anchor.Tilt?.Y ?? 0),
            Length: given.Row(anchor.Id).Given(ProtrusionSymbol, anchor.Protrusion!.Value))).ToList();
        var axes = bars.ConvertAll(bar => (Slope: new Point(double.TanPi(bar.X.Value / 180), double.TanPi(bar.Y.Value / 180)), Length: bar.Length.Value));
        var basis = working.IsRecording ? new Basis(Method, [bracket.Thickness, .. bars.SelectMany(bar => new[] { bar.X, bar.Y, bar.Length })]) : null;
        var spread = working.Solved(SpreadSymbol, Spread(axes, design.BasePlate.Thickness), basis);
        var slope = working.Solved(SlopeSymbol, axes.Max(axis => axis.Slope.Length), basis is null ? null : new Basis(new("全アンカーの最大値", "greatest of all anchors"), bars.SelectMany(bar => new[] { bar.X, bar.Y })));

        // A tilted bar cuts the plate's faces in an ellipse.
        var oversize = working.Let(OversizeSymbol, 2 * spread + diameter * (Sqrt(1 + Square(slope)) - 1));
        Oversize = oversize.Value;
        Check = Kind.Compare(working, working.Let(NeededSymbol, diameter + oversize), working.Let(ProvidedSymbol, diameter + bracket.Hole.Oversize));
    }

    public CheckRow Check { get; }

    /// <summary>The least with which the plate goes on, mm.</summary>
    public double Oversize { get; }

    /// <summary>Whether the washer checks would pass with holes of that oversize.</summary>
    public bool WashersAllow => washersAllow ??= design.Hole with { Oversize = Oversize } is var hole && hole.Diameter < hole.Thread.WasherDiameter
        && new AnchorHoleDesign(hole, design.Rules) { Header = design.Header }.Check().Verdict == Verdict.Pass;

    public Text Advice => Math.Ceiling(Oversize * 10 - Ratios.Slack) / 10 is var needed && WashersAllow
        ? new($"取付けに必要な孔の拡大量は {needed:0.0} mm で、座金と孔径の照査はこれを許容します。", $"To go on, the plate needs an oversize of {needed:0.0} mm, which the washer and hole checks allow.")
        : new($"取付けに必要な孔の拡大量は {needed:0.0} mm で、座金と孔径の照査はこれを許容しません。", $"To go on, the plate needs an oversize of {needed:0.0} mm, which the washer and hole checks do not allow.");

    public IEnumerable<(string Name, Datum Value)> Values => [("fitOversize", Oversize), ("fitWashers", (WashersAllow ? Verdict.Pass : Verdict.Fail).Word())];

    /// <returns>Null if no tilt was measured.</returns>
    public static Fit? Of(BracketTerms bracket) => bracket.Design.Anchors.HaveTilts ? new Fit(bracket) : null;

    public IEnumerable<Notice> Warnings()
    {
        if (!Check.Passes)
        {
            yield return new Notice("fit.oversizeNeeded", Advice);
        }

        if (Text.Some(design.Anchors.Positions.Where(anchor => anchor.Tilt is null).Select(anchor => anchor.Id)) is { } ids)
        {
            yield return new("fit.tiltAssumed", new($"アンカー {ids.Ja} は傾きの入力がないため、壁面に直角としています。", $"No tilt was given for anchor {ids.En}, so it is taken as square to the wall."));
        }
    }

    /// <summary>
    /// Between the stand-offs at which a tip passes a face of the plate, the ends of each axis within it move linearly, so the
    /// circle's radius is convex and is greatest at one of those stand-offs.
    /// </summary>
    private static double Spread(List<(Point Slope, double Length)> axes, double thickness) =>
        axes.SelectMany(axis => new[] { axis.Length, axis.Length - thickness }).Append(0).Where(standOff => standOff >= 0).Distinct().Max(standOff => EnclosingCircle.Of(
            axes.Where(axis => axis.Length >= standOff).SelectMany(axis => new[] { axis.Slope * standOff, axis.Slope * Math.Min(standOff + thickness, axis.Length) })).Radius);
}
