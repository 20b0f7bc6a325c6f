using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Reports;

/// <summary>Every edition's values, each with its source and mark.</summary>
internal static class RulesJson
{
    public static byte[] Bytes { get; } = JsonOutput.Write(json =>
    {
        json.WriteStartObject();
        json.WriteString("defaultEdition", RuleSet.Default.Edition.Name);
        json.WriteObjects("editions", Edition.All, edition =>
        {
            json.WriteString("edition", edition.Name);
            WriteText(json, "title", edition.Title);
            json.WriteObjects("rules", Rule.All, rule => WriteRule(json, rule, edition.Values[rule]));
        });
        json.WriteObjects("steels", PlateSteel.All.SelectMany(steel => steel.Strengths), steel =>
        {
            WriteSteel(json, steel);
            WriteText(json, "source", steel.Source.Citation);
        });
        json.WriteEndObject();
    });

    public static void WriteSteel(Utf8JsonWriter json, SteelStrength steel)
    {
        json.WriteString("grade", steel.Grade);
        json.WriteFigure("upToThickness", steel.UpToThickness);
        json.WriteFigure("normal", steel.Normal);
        json.WriteFigure("shear", steel.Shear);
        json.WriteFigure("yield", steel.Yield);
        json.WriteString("mark", steel.Source.Mark.Word());
    }

    private static void WriteRule(Utf8JsonWriter json, Rule rule, RuleValue[] values)
    {
        json.WriteString("name", rule.Name);
        WriteText(json, "description", rule.Symbol.Name);
        json.WriteString("unit", rule.Symbol.Unit.Code);
        if (values is [var only])
        {
            WriteValue(only);
            return;
        }

        json.WriteObjects("byClass", Edition.ConcreteClasses.Zip(values), entry =>
        {
            json.WriteNumber("fck", entry.First);
            WriteValue(entry.Second);
        });

        void WriteValue(RuleValue value)
        {
            json.WriteFigure("value", value.Value);
            json.WriteString("mark", value.Source.Mark.Word());
            WriteText(json, "source", value.Source.Citation);
        }
    }

    private static void WriteText(Utf8JsonWriter json, string name, Text text) => json.WriteObject(name, () =>
    {
        json.WriteString("ja", text.Ja);
        json.WriteString("en", text.En);
    });
}
