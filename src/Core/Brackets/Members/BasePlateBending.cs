using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>Bending of the base plate under each pulled anchor, on the better of its strips (added).</summary>
internal sealed class BasePlateBending
{
    public static readonly Text StripsTopic = new("ベースプレートの帯板", "Strips of the base plate");

    public static readonly CheckKind Kind = new(
        "basePlate.bending", CheckClass.Strength, Unit.Stress, new("ベースプレートの曲げ応力度", "Base plate bending stress"), Source.Added)
    {
        Items = ItemKind.Anchor,
        Method = new(
            "引張を受けるアンカーごとに、立板の面までの帯板（両端固定または片持ち）を x 方向と y 方向にとり、応力度の小さい方を用いる。有効幅は 45° の広がりを、プレート端、立板の長さ、隣のアンカーで制限する。帯板の中にあるアンカーはすべて載荷する。",
            "For each anchor in tension, a strip runs along x and along y to the faces of the standing plates, fixed-ended or as a cantilever, and the better one is taken. Its width spreads at 45°, limited by the plate's side, the support's length and the next anchor. Every anchor within it loads it."),
    };

    private static readonly Text FaceMethod = new("立板の面", "face of a standing plate");

    private static readonly Dictionary<StripLimit, Text> WidthMethods = new()
    {
        [StripLimit.Spread] = new("座金の半径＋支持面までの距離", "washer's radius plus the distance to the support"),
        [StripLimit.PlateSide] = new("ベースプレートの端まで", "to the base plate's side"),
        [StripLimit.Support] = new("支持面の端まで＋その板厚", "to the support's end, plus its thickness"),
        [StripLimit.Neighbour] = new("隣のアンカーまでの半分", "half way to the next anchor"),
        [StripLimit.Washer] = new("座金の半径", "washer's radius"),
    };

    private static readonly Symbol StressSymbol = new("σp", Unit.Stress, "ベースプレートの曲げ応力度", "Bending stress in the base plate");
    private static readonly Symbol[] NearestSymbols = [.. "xy".Select(axis => new Symbol($"{axis}N", Unit.Mm, $"最も近い立板上の点 {axis}", $"Nearest point of a standing plate, {axis}"))];
    private static readonly Way AlongX = new("X", new("x 方向", "along x"));
    private static readonly Way AlongY = new("Y", new("y 方向", "along y"));
    private static readonly Way Oblique = new("N", new("斜め方向", "oblique"));

    private readonly BracketTerms bracket;
    private readonly Path[][] paths;

    public BasePlateBending(BracketTerms bracket, RootSection section)
    {
        this.bracket = bracket;
        var (design, working) = (bracket.Design, bracket.Properties.Under(StripsTopic));
        var finder = new StripFinder(
            design.BasePlate.Outline,
            [.. design.Plates.Select(plate => plate.Footprint)],
            Array.ConvertAll(bracket.Group.Anchors, anchor => anchor.At),
            bracket.Hole.WasherRadius.Value);
        var bases = WidthMethods.Values.Append(FaceMethod).ToDictionary(method => method, method => working.IsRecording
            ? new Basis(method, [bracket.Hole.WasherRadius, .. bracket.Layout, .. section.Parts.SelectMany(part => part.Plate.Footprint)])
            : null);
        paths = Array.ConvertAll(bracket.Group.Anchors, anchor => PathsOf(anchor, finder, working.Row(anchor.Id), bases));
    }

    public CheckRow Check(LoadedAnchor[] anchors, SteelAllowables limits, Working run) => Kind.WorstOf(anchors, anchor =>
    {
        var row = run.Under(Kind.Name).Row(anchor.Anchor.Id);
        var better = paths[anchor.Anchor.Index].Select(path =>
        {
            var moment = row.Let(path.Way.Moment, path.Moment(Array.ConvertAll(path.Loaders, index => anchors[index])) / Kilo);
            return row.Let(path.Way.Stress, 6 * moment * Mega / (path.Width * Square(bracket.Thickness)));
        }).Aggregate(Min);
        return new Trial(anchor.Anchor.Id, row, row.Let(StressSymbol, IfBelow(Loads.Load.Negligible, anchor.Tension, better, 0)), limits.Normal);
    });

    private static Path[] PathsOf(PlacedAnchor anchor, StripFinder finder, Working row, Dictionary<Text, Basis?> bases)
    {
        var basis = bases[FaceMethod];
        Path[] straight =
        [
            .. Straight(AlongX, finder.Along(anchor.At, new Point(1, 0)), a => a.Anchor.X),
            .. Straight(AlongY, finder.Along(anchor.At, new Point(0, 1)), a => a.Anchor.Y),
        ];
        if (straight.Length > 0)
        {
            return straight;
        }

        var oblique = finder.ToNearest(anchor.At);
        var (x, y) = (row.Solved(NearestSymbols[0], oblique.Support.X, basis), row.Solved(NearestSymbols[1], oblique.Support.Y, basis));
        return [Make(Oblique, oblique, loads => Sum(loads, a => a.Tension * Hypot(a.Anchor.X - x, a.Anchor.Y - y)))];

        Path[] Straight(Way way, Strip? strip, Func<LoadedAnchor, Term> at)
        {
            if (strip is null)
            {
                return [];
            }

            var near = row.Solved(way.Support, strip.Support.Dot(strip.Direction), basis);
            if (strip.FarSupport is not { } other)
            {
                return [Make(way, strip, loads => Sum(loads, a => a.Tension * Abs(at(a) - near)))];
            }

            var far = row.Solved(way.FarSupport, other.Dot(strip.Direction), basis);
            return
            [
                Make(way, strip, loads => Max(
                    Sum(loads, a => a.Tension * (at(a) - near) * Square(far - at(a))),
                    Sum(loads, a => a.Tension * Square(at(a) - near) * (far - at(a)))) / Square(far - near)),
            ];
        }

        Path Make(Way way, Strip strip, Func<LoadedAnchor[], Term> moment) =>
            new(way, row.Let(way.Width, Half(way.Left, strip.Left) + Half(way.Right, strip.Right)), strip.Loaders, moment);

        Term Half(Symbol symbol, HalfWidth half) => row.Solved(symbol, half.Width, bases[WidthMethods[half.SetBy]]);
    }

    /// <param name="Moment">The larger support moment under the anchors that load the strip, kN·mm.</param>
    private sealed record Path(Way Way, Term Width, int[] Loaders, Func<LoadedAnchor[], Term> Moment);

    private sealed class Way(string letter, Text name)
    {
        public Symbol Support { get; } = new($"{letter}1", Unit.Mm, $"支持面の位置（{name.Ja}）", $"Supporting face, {name.En}");

        public Symbol FarSupport { get; } = new($"{letter}2", Unit.Mm, $"他端の支持面の位置（{name.Ja}）", $"Far supporting face, {name.En}");

        public Symbol Left { get; } = new($"b{letter}1", Unit.Mm, $"片側の有効幅（{name.Ja}）", $"Width to one side, {name.En}");

        public Symbol Right { get; } = new($"b{letter}2", Unit.Mm, $"反対側の有効幅（{name.Ja}）", $"Width to the other side, {name.En}");

        public Symbol Width { get; } = new($"b{letter}", Unit.Mm, $"有効幅（{name.Ja}）", $"Strip's width, {name.En}");

        public Symbol Moment { get; } = new($"M{letter}", Unit.KnM, $"支点モーメント（{name.Ja}）", $"Support moment, {name.En}");

        public Symbol Stress { get; } = new($"σ{letter}", Unit.Stress, $"曲げ応力度（{name.Ja}）", $"Bending stress, {name.En}");
    }
}
