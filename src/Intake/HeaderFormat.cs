using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

/// <summary>The fields that every design has.</summary>
internal static class HeaderFormat
{
    public static readonly string[] Fields = ["schemaVersion", "kind", "id", "title", "asset", "report", "analyses"];

    public static DesignHeader Read(Field root)
    {
        if (root["schemaVersion"].Number(new NumberRange(0, 1000, Unit.None)) is { } version && version != Engine.SchemaVersion)
        {
            root["schemaVersion"].Refuse("unsupported", new(
                $"この版が読める schemaVersion は {Engine.SchemaVersion} です。", $"This version reads schemaVersion {Engine.SchemaVersion}."));
        }

        root["schemaVersion"].Shape?.Range = new NumberRange(Engine.SchemaVersion, Engine.SchemaVersion, Unit.None);
        root["report"].HasFields("language");
        return new DesignHeader(
            root["id"].Required().Id() ?? "",
            root["title"].String(Limits.TextLength),
            ReadAsset(root["asset"]),
            root["report"]["language"].Word<Language>() ?? Language.Ja);
    }

    public static void Write(DesignHeader header, Members members)
    {
        members["id"] = header.Id;
        members["title"] = header.Title;
        members["report"] = header.Language == Language.Ja ? null : new Members { ["language"] = header.Language.Word() };
        members["asset"] = header.Asset is not { } asset ? null : new Members
        {
            ["facilityId"] = asset.FacilityId,
            ["bridge"] = asset.Bridge,
            ["location"] = asset.Location,
            ["tags"] = new Members(asset.Tags.Select(tag => (tag.Key, (object?)tag.Value))).UnlessEmpty(),
        };
    }

    private static Asset? ReadAsset(Field field)
    {
        if (!field.HasFields("facilityId", "bridge", "location", "tags"))
        {
            return null;
        }

        var tags = field["tags"].Entries();
        if (tags.Count > Limits.Tags || tags.Exists(tag => tag.Key.Length > Limits.IdLength))
        {
            field["tags"].Refuse("tooMany", new(
                $"tags は {Limits.Tags} 件まで、名前は {Limits.IdLength} 文字までです。",
                $"There may be at most {Limits.Tags} tags, with names of at most {Limits.IdLength} characters."));
        }

        var asset = new Asset(
            field["facilityId"].String(Limits.IdLength),
            field["bridge"].String(Limits.TextLength),
            field["location"].String(Limits.TextLength),
            [.. tags.Select(tag => KeyValuePair.Create(tag.Key, tag.Value.Required().String(Limits.TextLength) ?? "")).OrderBy(tag => tag.Key, StringComparer.Ordinal)]);
        return asset is { FacilityId: null, Bridge: null, Location: null, Tags: [] } ? null : asset;
    }
}
