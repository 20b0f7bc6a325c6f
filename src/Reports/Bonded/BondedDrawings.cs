using BracketFunctions.Core;
using BracketFunctions.Core.Bonded;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Bonded;

internal static class BondedDrawings
{
    private const int Samples = 300;

    public static Figure Cones(BondedDesign design, PullOut pullOut)
    {
        var (half, depth) = (design.Diameter / 2, design.Embedment);
        var cones = pullOut.Stages.Index().Where(stage => stage.Item.Failure != Failure.Bond).ToList();
        var reach = half + cones.Select(cone => cone.Item.To).Append(depth / 3).Max();
        var view = View.Fit(new Box(-reach, -depth, reach, 0), Paper.Body.Width, 250, 34);
        var sketch = new Sketch(Paper.Body.Width, view.Frame.MaxY + 12);
        foreach (var (index, cone) in Enumerable.Reverse(cones))
        {
            sketch.Add(new Polygon(view.Map([new(-half - cone.To, 0), new(-half, -cone.To), new(half, -cone.To), new(half + cone.To, 0)]), Pen.Line, index % 2 == 0 ? Ink.Light : Ink.Pale));
        }

        sketch.Line(view[new(-reach, 0)] - new Point(16, 0), view[new(reach, 0)] + new Point(16, 0), Pen.Heavy);
        sketch.Add(new Polygon(view.Map(new Box(-half, -depth, half, -design.UnbondedLength).Corners), Pen.Line, Ink.Dark));
        sketch.Add(new Polygon(view.Map(new Box(-half, -design.UnbondedLength, half, 8 / view.Factor).Corners), Pen.Line, Ink.White));
        sketch.Arrow(view[default] - new Point(0, 8), view[default] - new Point(0, 30), Pen.Heavy);
        sketch.Dimension(view[new(-reach, 0)] - new Point(22, 0), view[new(-reach, -depth)] - new Point(22, 0), depth);
        sketch.Dimension(view[new(-reach, 0)] - new Point(8, 0), view[new(-reach, -design.UnbondedLength)] - new Point(8, 0), design.UnbondedLength);
        foreach (var (index, stage) in pullOut.Stages.Index())
        {
            var at = stage.Failure == Failure.Bond ? new Point(half, -(stage.From + stage.To) / 2) : new Point(half + stage.To / 2, -stage.To / 2);
            sketch.Annotate($"{index + 1}: {Figures.Rounded(stage.Load)} kN", view[at], 2);
        }

        return new Figure(sketch.Finish(), new Text("下限値での各段階のコーン。濃い部分が付着長。", "The cones of each stage at the lower strength. The bonded length is dark. ") + view.Scale);
    }

    public static Figure AgainstUnbondedLength(BondedDesign design, BondedCalculation own, Language language)
    {
        var lengths = Enumerable.Range(0, Samples).Select(i => design.Embedment * i / Samples).Append(design.UnbondedLength).Order();
        var others = lengths.Select(length => (Length: length, Found: new BondedCalculation(design with { UnbondedLength = length }, Working.None))).ToList();
        var chart = new Chart(
            new("アンボンド長 (mm)", "Unbonded length (mm)"),
            new("耐力 (kN)", "Capacity (kN)"),
            new Series(new("下限値", "Lower"), others.ConvertAll(other => new Point(other.Length, other.Found.Lower.Capacity.Value)), Pen.Heavy),
            new Series(new("平均値", "Mean"), others.ConvertAll(other => new Point(other.Length, other.Found.Mean.Capacity.Value)), Pen.Dash))
        {
            Landmarks = [new(new Text("本設計", "this design").In(language), new Point(design.UnbondedLength, own.Lower.Capacity.Value))],
        };
        return Chart.Row(new("埋込み長を変えずにアンボンド長を変えたときの耐力。", "Capacity against unbonded length, at this embedment."), language, chart);
    }
}
