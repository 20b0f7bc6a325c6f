using BracketFunctions.Core;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Intake.Json;
using static BracketFunctions.Intake.Brackets.AnchorsFormat;

namespace BracketFunctions.Intake.Brackets;

/// <summary>A bracket's <c>plates</c>.</summary>
internal static class PlatesFormat
{
    public static List<StandingPlate> Read(Field field, Box? outline, AnchorsFormat anchors)
    {
        var (plates, ids) = (new List<StandingPlate>(), new Ids());
        foreach (var (index, item) in field.Items(0, Limits.Plates).Index())
        {
            item.HasFields("id", "from", "to", "thickness", "grade", "weld");
            var (id, from, to) = (ids.Read(item["id"], index), ReadEnd(item["from"]), ReadEnd(item["to"]));
            var (thickness, steel) = (item["thickness"].Required().Number(Limits.Thickness), item["grade"].Required().Word(BracketFormat.Steels));
            var fillet = ReadFillet(item["weld"]);
            if (from is null || to is null || thickness is null)
            {
                continue;
            }

            var footprint = new Slab(from.Value, to.Value, thickness.Value);
            if (footprint.Length < footprint.Thickness - Touching)
            {
                item.Refuse("plateTooShort", new(
                    $"立板 {id} の長さ {footprint.Length:0.##} mm が板厚より短くなっています。", $"Plate {id} is {footprint.Length:0.##} mm long, less than it is thick."));
                continue;
            }

            var plate = new StandingPlate(id, footprint, steel!, fillet);
            CheckPlace(item, plate, outline, plates, anchors);
            plates.Add(plate);
        }

        return plates;
    }

    public static Members Write(StandingPlate plate, int index) => new()
    {
        ["id"] = Ids.Write(plate.Id, index),
        ["from"] = new Members { ["x"] = plate.Footprint.From.X, ["y"] = plate.Footprint.From.Y },
        ["to"] = new Members { ["x"] = plate.Footprint.To.X, ["y"] = plate.Footprint.To.Y },
        ["thickness"] = plate.Footprint.Thickness,
        ["grade"] = plate.Steel.Name,
        ["weld"] = new Members { ["type"] = plate.Weld.Word(), ["size"] = plate.FilletSize },
    };

    private static Point? ReadEnd(Field field) => field.Required().HasFields("x", "y") ? ReadPoint(field) : null;

    // The type has no default, and a size beside "fullPenetration" is refused: a misread weld is how restrainers have gone wrong.
    private static double? ReadFillet(Field weld)
    {
        weld.Required().HasFields("type", "size");
        var type = weld["type"].Required().Word<WeldType>();
        if (type == WeldType.FullPenetration && weld["size"].IsGiven)
        {
            weld["size"].Refuse("conflictingFields", new(
                "完全溶込み開先溶接に size はありません。すみ肉溶接なら type を fillet にしてください。",
                "A full-penetration weld has no size. If this is a fillet weld, set its type to fillet."));
        }

        return type == WeldType.FullPenetration ? null : (type is null ? weld["size"] : weld["size"].Required()).Number(Limits.FilletSize);
    }

    private static void CheckPlace(Field field, StandingPlate plate, Box? outline, List<StandingPlate> earlier, AnchorsFormat anchors)
    {
        if (plate.Footprint.Corners.Any(corner => outline?.Clearance(corner) < -Touching))
        {
            field.Refuse("outsidePlate", new(
                $"立板 {plate.Id} がベースプレートからはみ出します（from と to は板厚の中心線です）。",
                $"Plate {plate.Id} reaches beyond the base plate. Its from and to lie on its centre line."));
        }

        if (earlier.Find(other => other.Footprint.Penetration(plate.Footprint) > Touching) is { } overlapped)
        {
            field.Refuse("platesOverlap", new(
                $"立板 {overlapped.Id} と {plate.Id} が重なります。一方を他方の面で止めてください。",
                $"Plates {overlapped.Id} and {plate.Id} overlap. End one at the other's face."));
        }

        var fouled = anchors.Placed.Select(placed => placed.Anchor).Where(anchor => plate.Footprint.DistanceTo(anchor.At) < anchors.Thread?.WasherRadius - Touching);
        if (Text.Some(fouled.Select(anchor => anchor.Id)) is { } ids)
        {
            field.Refuse("plateThroughWasher", new(
                $"立板 {plate.Id} がアンカー {ids.Ja} の座金と干渉します。", $"Plate {plate.Id} runs through the washer of anchor {ids.En}."));
        }
    }
}
