using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The washer study: its model, its contours, and its results beside the hand check's.</summary>
internal static class WasherChapter
{
    private static readonly Text Washer = new("座金", "Washer");

    public static void Write(Manuscript manuscript, CheckResult result, WasherFindings findings, IReadOnlyList<string> files, string item)
    {
        manuscript.Chapter(new($"座金の FEM 解析（解析 {item}）", $"Finite-element study of the washer (analysis {item})"));
        WriteModel(manuscript, findings, files);

        manuscript.Section(new("解析結果", "Results"));
        var language = result.Design.Header.Language;
        manuscript.Add(ContourDrawing.Stresses(findings.Section, 4 * findings.Input.Thread.WasherRadius, findings.Input.Eccentricity, language, new(
            "対称面の変形とミーゼス応力度。", "Von Mises stress on the deformed plane of symmetry. ")));
        manuscript.Add(ContourDrawing.Stresses(findings.Underside, double.PositiveInfinity, 0, language, new(
            "座金下面（半分）のミーゼス応力度。", "Von Mises stress on the underside of half the washer. "), deformed: false));
        WriteResults(manuscript, result, findings);

        var (writer, row) = (new WorkingWriter(manuscript), findings.Checks(item).Single());
        writer.Introduce(row);
        manuscript.Add(new Equation(new("回転角", "Rotation"), "φ", [Text.Plain("max(φn, φw)"), Text.Plain($"max({Figure(findings.NutTilt)}, {Figure(findings.WasherRotation)})"), Text.Plain($"{Figures.Rounded(row.Demand)} rad")]) { KeepWithNext = true });
        writer.Conclude(row);
        manuscript.List(findings.Warnings(item).Select(warning => warning.Message), TextStyle.Body, "▲");
    }

    // Far below the solver's tolerance, a rotation is the rounding of a zero.
    private static string Figure(double value) => Figures.Rounded(Math.Round(value, 6));

    private static void WriteModel(Manuscript manuscript, WasherFindings findings, IReadOnlyList<string> files)
    {
        var input = findings.Input;
        manuscript.Section(new("解析モデル", "Model"));
        manuscript.Say(new(
            "WG報告 3-2-3 と同じく、ボルトとナット、座金、プレートの 3 体を摩擦のある接触でつないだ 1/2 のソリッドモデルである。プレートの両端を固定し、ボルト下端を横方向に拘束して一様に引張る。材料は弾塑性（ミーゼスの降伏条件、線形硬化）、変形は微小とする。",
            "As in the WG report 3-2-3, this is a solid half model of three bodies in frictional contact: the bolt with its nut, the washer and the plate. The plate's two ends are fixed, and the bolt's end is held sideways and pulled evenly. The steel is elastic-plastic (von Mises, linear hardening) and strains are small."));
        manuscript.Add(ContourDrawing.Mesh(findings.Section, new("対称面のメッシュ。", "The mesh on the plane of symmetry. ")));

        var (given, source, assumed) = (StudyFacts.Given, StudyFacts.Published("3-2-3"), StudyFacts.Assumed);
        (Text Name, double Value, Unit Unit, Text From)[] rows =
        [
            (new("孔径", "Hole diameter"), 2 * input.HoleRadius, Unit.Mm, given),
            (new("ボルトの偏心", "Bolt's offset in the hole"), input.Eccentricity, Unit.Mm, given),
            (new("プレートの板厚", "Plate's thickness"), input.PlateThickness, Unit.Mm, given),
            (new("有効断面積に与える応力度", "Stress on the stress area"), input.Stress, Unit.Stress, given),
            (new("摩擦係数", "Friction coefficient"), input.Friction, Unit.None, source),
            (new("プレートの幅", "Plate's width"), input.PlateWidth, Unit.Mm, assumed),
            (new("ナットの高さ", "Nut's height"), input.NutHeight, Unit.Mm, assumed),
            (new("プレート下のボルト長", "Shank below the plate"), input.ShankBelowPlate, Unit.Mm, assumed),
            (new("硬化係数", "Hardening modulus"), input.Hardening, Unit.Stress, assumed),
        ];
        StudyFacts.WriteInputs(manuscript, rows);
        manuscript.Facts(
        [
            (new("材料", "Steel"), new(
                $"E = {StudySteel.Modulus:N0} N/mm²、ν = {StudySteel.Poisson}、降伏点はボルト {input.BoltYield}、その他 {StudySteel.OtherYield} N/mm²",
                $"E = {StudySteel.Modulus:N0} N/mm², ν = {StudySteel.Poisson}; yield {input.BoltYield} N/mm² in the bolt and {StudySteel.OtherYield} elsewhere")),
            .. StudyFacts.Of(input.Mesh, new("非適合モード付き 8 節点要素", "eight-node bricks with incompatible modes"), findings.Effort, files),
        ]);
    }

    private static void WriteResults(Manuscript manuscript, CheckResult result, WasherFindings findings)
    {
        var input = findings.Input;
        var hand = new WasherChecks(
            new HoleTerms(input.Hole, Working.None),
            new RuleTerms(RuleSet.Default, [Rule.WasherBearing, Rule.MaxHoleOversize], Working.None),
            Working.None);
        var share = findings.Reaction / hand.Tension.Value;
        (Text Name, Unit Unit, double? ByHand, double Found)[] rows =
        [
            (new("引張力（固定端の反力）", "Pull (reaction at the fixed ends)"), Unit.Kn, input.Pull, findings.Reaction),
            (new("座金の応力度：手計算は支圧、FEM はミーゼス応力度の体積平均", "Washer stress: bearing by hand, volume mean of von Mises by FEM"), Unit.Stress, share * hand.BearingStress.Value, findings.Washer.MeanStress),
            (new("ボルトの曲げ応力度（板厚の範囲の平均）", "Bending stress in the shank, over the plate's thickness"), Unit.Stress, 0, findings.ShankBending),
            (new("ナット上面の沈下", "Sinking of the nut's top"), Unit.Mm, null, findings.NutTravel),
            (new("ナット上面と孔の下縁の接近量", "The same, less that of the hole's lower edge"), Unit.Mm, null, findings.SeatClosure),
            (new("ナットの傾き φn", "Tilt of the nut, φn"), Unit.Radian, 0, findings.NutTilt),
            (new("座金断面の回転 φw", "Turn of the washer's section, φw"), Unit.Radian, 0, findings.WasherRotation),
        ];
        manuscript.Note(new(
            $"手計算は座金を剛体とし、ボルトを孔の中心に置く。支圧応力度は解析と同じ引張力に換算した。手計算の許容支圧応力度は {Limit()} N/mm² である。",
            $"The hand check takes the washer as rigid and the bolt as centred. Its bearing stress is scaled to the pull that the analysis reached; its allowable is {Limit()} N/mm²."));
        manuscript.Table(
            [Labels.Name, Labels.Unit, new Text("手計算", "By hand"), "FEM"],
            rows.Select(row => new[]
            {
                row.Name, row.Unit.Sign, Cell.Number(row.ByHand is { } value ? Figure(value) : "–"), Cell.Number(Figure(row.Unit == Unit.Stress ? Math.Round(row.Found, 1) : row.Found)),
            }));

        manuscript.Note(new(
            "接触端の最大応力度と最大ひずみは、メッシュを細かくするほど大きくなり収束しない。判断には変位、力、体積平均を用いること。",
            "Peak stress and strain at the edge of a contact grow as the mesh is refined, and never converge. Judge by displacements, forces and volume means."));
        (Text Name, PartFindings Part)[] parts = [(Washer, findings.Washer), (new("ボルトとナット", "Bolt and nut"), findings.Bolt), (new("プレート", "Plate"), findings.Plate)];
        manuscript.Table(
            [Labels.Name, new Text("平均応力度 (N/mm²)", "Mean stress (N/mm²)"), new Text("最大応力度 (N/mm²)", "Peak stress (N/mm²)"), new Text("最大塑性ひずみ (%)", "Peak plastic strain (%)")],
            parts.Select(row => new[] { row.Name, Cell.Number(Figure(row.Part.MeanStress)), Cell.Number(Figure(row.Part.PeakStress)), Cell.Number(Figure(Math.Round(100 * row.Part.PeakPlasticStrain, 3))) }));

        string Limit() => Figures.Exact(result.Checks.Single(row => row.Kind == WasherChecks.Bearing).Limit);
    }
}
