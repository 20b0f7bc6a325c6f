using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Rules;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Brackets;

internal static class BracketFormat
{
    public static readonly DesignFormat Format = new(
        BracketDesign.KindName,
        ["use", "skewDeg", "concrete", "basePlate", "anchors", "loadCases", "forceModel", "lug", "plates", "deviceRating", "rules"],
        Read,
        design => Write((BracketDesign)design),
        BracketFields.Names)
    {
        Analyses = [.. AnalysesFormat.OfHoles, SiteFormats.Relocation, SiteFormats.Sizing],
    };

    public static readonly Vocabulary<PlateSteel> Steels = new(PlateSteel.All, steel => steel.Name, steel => steel.Suffixes);

    private static readonly Side[] Sides = Enum.GetValues<Side>();

    private static BracketDesign? Read(Field root, DesignHeader header)
    {
        var use = root["use"].Required().Word<BracketUse>();
        var skew = root["skewDeg"].Number(Limits.Skew) ?? (root["skewDeg"].IsGiven ? null : BracketDesign.SquareSkew);
        var rules = RulesFormat.Read(root["rules"]);
        var concrete = ReadConcrete(root["concrete"], root["rules"]);

        var plate = root["basePlate"].Required();
        plate.HasFields("width", "height", "thickness", "grade", "holeOversize", "gapFiller");
        var (width, height) = (plate["width"].Required().Number(Limits.PlateSide), plate["height"].Required().Number(Limits.PlateSide));
        var (thickness, steel) = (plate["thickness"].Required().Number(Limits.Thickness), plate["grade"].Required().Word(Steels));
        Box? outline = width is null || height is null ? null : new Box(0, 0, width.Value, height.Value);

        var anchors = new AnchorsFormat(root["anchors"], root["rules"]);
        var hole = AnchorHoleFormat.ReadHole(plate, anchors.Thread);
        anchors.CheckLayout(outline, hole, rules);
        anchors.CheckProtrusions(thickness);
        var plates = PlatesFormat.Read(root["plates"], outline, anchors);

        var loadCases = LoadsFormat.Read(root["loadCases"], LoadCase.DefaultCondition(use.GetValueOrDefault()));
        var model = root["forceModel"].Word<ForceModel>() ?? ForceModel.Contact;
        if (anchors.Positions is { } positions && skew is not null && ShortcutModels.FirstUnresisted(positions, loadCases, skew.Value, model) is { } run)
        {
            root["forceModel"].Refuse("anchorsOnOneLine", new(
                $"アンカーが一直線上にあるため、{model.Word()} では荷重ケース {run.Name.Ja} のその線回りのモーメントに抵抗できません。contact を使ってください。",
                $"The anchors lie on one line, so under {model.Word()} nothing resists the moment about it in load case {run.Name.En}. Use contact."));
        }

        var (lug, rating) = (ReadLug(root["lug"]), root["deviceRating"].Number(Limits.Rating));
        var analyses = AnalysesFormat.Read(root["analyses"], Format.Analyses, new AnalysisSubject(hole, IsBracket: true, anchors.Positions?.Count));
        if (analyses.Count > 0)
        {
            SiteFormats.LimitWork(root["analyses"], analyses, anchors.Placed.Count, plates.Count, loadCases.Sum(loadCase => loadCase.Runs().Count()));
        }

        return root.FaultCount > 0 ? null : new BracketDesign
        {
            Header = header,
            Analyses = analyses,
            Use = use!.Value,
            SkewDeg = skew!.Value,
            Concrete = concrete,
            BasePlate = new BasePlate(width!.Value, height!.Value, thickness!.Value, steel!, hole!.Oversize, hole.Filler),
            Anchors = anchors.Build(),
            LoadCases = loadCases,
            ForceModel = model,
            Lug = lug,
            Plates = plates,
            DeviceRating = rating,
            Rules = rules,
        };
    }

    private static Concrete ReadConcrete(Field field, Field rules)
    {
        field.Required().HasFields("fck", "edges");
        var fck = field["fck"].Required().Number(Limits.Fck);
        var lowest = Edition.ConcreteClasses[0];
        if (fck < lowest && RulesFormat.Missing(rules, Rule.ByConcreteClass) is { } missing)
        {
            field["fck"].Refuse("overridesRequired", new(
                $"fck が {lowest} N/mm² 未満のコンクリートの許容値はありません。rules.overrides で {missing} をそれぞれ 1 つの数値で指定してください。",
                $"The rules have no allowables for fck below {lowest} N/mm². Give {missing} in rules.overrides, each as one number."));
        }

        var edges = new SortedDictionary<Side, double>();
        foreach (var side in field["edges"].HasFields(Array.ConvertAll(Sides, side => side.Word())) ? Sides : [])
        {
            if (field["edges"][side.Word()].Number(Limits.Edge) is { } distance)
            {
                edges[side] = distance;
            }
        }

        return new Concrete(fck.GetValueOrDefault(), edges);
    }

    private static Lug? ReadLug(Field field)
    {
        field.HasFields("length", "thickness", "grade", "y");
        var (length, thickness) = (field["length"].Required().Number(Limits.PlateSide), field["thickness"].Required().Number(Limits.Thickness));
        var (steel, y) = (field["grade"].Required().Word(Steels), field["y"].Number(Limits.Coordinate));
        return length is null || thickness is null || steel is null ? null : new Lug(length.Value, thickness.Value, steel, y);
    }

    private static Members Write(BracketDesign design) => new()
    {
        ["use"] = design.Use.Word(),
        ["skewDeg"] = Members.Unless(design.SkewDeg, BracketDesign.SquareSkew),
        ["concrete"] = new Members
        {
            ["fck"] = design.Concrete.Fck,
            ["edges"] = new Members(design.Concrete.Edges.Select(edge => (edge.Key.Word(), (object?)edge.Value))).UnlessEmpty(),
        },
        ["basePlate"] = new Members
        {
            ["width"] = design.BasePlate.Width,
            ["height"] = design.BasePlate.Height,
            ["thickness"] = design.BasePlate.Thickness,
            ["grade"] = design.BasePlate.Steel.Name,
            ["holeOversize"] = design.BasePlate.HoleOversize,
            ["gapFiller"] = AnchorHoleFormat.WriteFiller(design.BasePlate.GapFiller),
        },
        ["anchors"] = AnchorsFormat.Write(design.Anchors),
        ["loadCases"] = design.LoadCases.Select(loadCase => LoadsFormat.Write(loadCase, LoadCase.DefaultCondition(design.Use))),
        ["forceModel"] = Members.Unless(design.ForceModel.Word(), ForceModel.Contact.Word()),
        ["lug"] = design.Lug is { } lug ? new Members { ["length"] = lug.Length, ["thickness"] = lug.Thickness, ["grade"] = lug.Steel.Name, ["y"] = lug.Y } : null,
        ["plates"] = design.Plates.Count == 0 ? null : design.Plates.Select(PlatesFormat.Write),
        ["deviceRating"] = design.DeviceRating,
        ["rules"] = RulesFormat.Write(design.Rules),
    };
}
