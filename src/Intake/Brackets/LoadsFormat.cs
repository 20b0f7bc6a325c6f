using BracketFunctions.Core;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Brackets;

/// <summary>A bracket's <c>loadCases</c>.</summary>
internal static class LoadsFormat
{
    private static readonly string[] Axes = ["x", "y", "z"];
    private static readonly string[] BridgeAxes = ["along", "across", "vertical"];
    private static readonly string[] Parts = ["force", "bridgeForce", "tie", "moment"];
    private static readonly string[] Fields = ["at", .. Parts, "reversible"];

    /// <returns>Those without a fault.</returns>
    public static List<LoadCase> Read(Field field, Condition standard)
    {
        var (loadCases, ids) = (new List<LoadCase>(), new Ids());
        foreach (var (index, item) in field.Required().Items(1, Limits.LoadCases).Index())
        {
            var faultsBefore = field.FaultCount;
            item.HasFields("id", "condition", "loads");
            var loadCase = new LoadCase(
                ids.Read(item["id"], index), item["condition"].Word<Condition>() ?? standard, item["loads"].Required().Items(1, Limits.LoadsInCase).ConvertAll(ReadLoad));
            if (field.FaultCount > faultsBefore || !item.IsObject)
            {
                continue;
            }

            if (loadCase.Loads.All(load => load.IsZero))
            {
                item["loads"].Refuse("noLoad", new($"荷重ケース {loadCase.Id} の荷重がすべて 0 です。", $"Every load in case {loadCase.Id} is zero."));
            }

            loadCases.Add(loadCase);
        }

        return loadCases;
    }

    public static Members Write(LoadCase loadCase, Condition standard) => new()
    {
        ["id"] = loadCase.Id,
        ["condition"] = Members.Unless(loadCase.Condition.Word(), standard.Word()),
        ["loads"] = loadCase.Loads.Select(Write),
    };

    private static Load ReadLoad(Field field)
    {
        if (field.HasFields(Fields) && !Parts.Any(part => field[part].IsGiven))
        {
            field.Refuse("noLoad", new("force、bridgeForce、tie、moment のいずれかが必要です。", "A load needs at least one of force, bridgeForce, tie and moment."));
        }

        var at = field["at"].Required();
        at.HasFields(Axes);
        var point = AnchorsFormat.ReadPoint(at).GetValueOrDefault();
        var onBridge = ReadComponents(field["bridgeForce"], BridgeAxes, Limits.Force);
        return new Load(
            new Vector(point.X, point.Y, at["z"].Required().Number(Limits.StandOff) ?? 0),
            ReadComponents(field["force"], Axes, Limits.Force),
            new BridgeForce(onBridge.X, onBridge.Y, onBridge.Z),
            ReadTie(field["tie"]),
            ReadComponents(field["moment"], Axes, Limits.Moment),
            field["reversible"].Boolean() ?? false);
    }

    private static Tie ReadTie(Field field)
    {
        field.HasFields("tension", "inclinationDeg");
        return new Tie(field["tension"].Required().Number(Limits.Tension) ?? 0, Component(field["inclinationDeg"], Limits.Inclination));
    }

    private static Vector ReadComponents(Field field, string[] names, NumberRange range) =>
        field.HasFields(names) ? new Vector(Component(field[names[0]], range), Component(field[names[1]], range), Component(field[names[2]], range)) : default;

    // A component left out is 0, but a null is refused: JavaScript writes one for NaN, and a lost load must not become no load.
    public static double Component(Field field, NumberRange range) => field.NotNull().Number(range) ?? 0;

    private static Members Write(Load load)
    {
        var members = new Members
        {
            ["force"] = Write(Axes, load.Force.X, load.Force.Y, load.Force.Z),
            ["bridgeForce"] = Write(BridgeAxes, load.BridgeForce.Along, load.BridgeForce.Across, load.BridgeForce.Vertical),
            ["tie"] = load.Tie == default ? null : new Members { ["tension"] = load.Tie.Tension, ["inclinationDeg"] = Members.Unless(load.Tie.InclinationDeg, 0) },
            ["moment"] = Write(Axes, load.Moment.X, load.Moment.Y, load.Moment.Z),
        };

        // A load of nothing still needs one part, to be read again.
        members["force"] = members.InOrder.IsEmpty ? new Members() : null;
        members["at"] = new Members { ["x"] = load.At.X, ["y"] = load.At.Y, ["z"] = load.At.Z };
        members["reversible"] = Members.Unless(load.Reversible, false);
        return members;
    }

    private static Members? Write(string[] names, double first, double second, double third) =>
        new Members { [names[0]] = Members.Unless(first, 0), [names[1]] = Members.Unless(second, 0), [names[2]] = Members.Unless(third, 0) }.UnlessEmpty();
}
