using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Analyses;

/// <summary>What every finite-element study says of itself.</summary>
internal static class StudyFacts
{
    public static readonly Text Given = new("設計条件または入力", "design or input");
    public static readonly Text Assumed = new("仮定または入力", "assumed, or input");

    public static Text Published(string section) => new($"WG報告 {section} または入力", $"WG report {section}, or input");

    public static void WriteInputs(Manuscript manuscript, IEnumerable<(Text Name, double Value, Unit Unit, Text From)> rows) => manuscript.Table(
        [Labels.Name, Labels.Value, Labels.Unit, Labels.Source], rows.Select(row => new[] { row.Name, Cell.Number(Figures.Rounded(row.Value)), row.Unit.Sign, row.From }));

    public static IEnumerable<(Text Name, Text Value)> Of(MeshSize mesh, Text element, Effort effort, IReadOnlyList<string> files) =>
    [
        (new("メッシュ", "Mesh"), new(
            $"{mesh.Word()}：{element.Ja} {effort.Elements:N0}、節点 {effort.Nodes:N0}、方程式 {effort.Equations:N0}",
            $"{mesh.Word()}: {effort.Elements:N0} {element.En}, {effort.Nodes:N0} nodes, {effort.Equations:N0} equations")),
        (new("求解", "Solution"), new($"増分 {effort.Increments} 回、反復 {effort.Iterations} 回", $"{effort.Increments} increments, {effort.Iterations} iterations")),
        (new("検算用ファイル", "Files for checking"), Text.List([.. files.Select(Text.Plain)]) + Labels.Bracketed(new("ParaView、CalculiX", "ParaView, CalculiX"))),
    ];

    public static void Write(Utf8JsonWriter json, MeshSize mesh, Effort effort)
    {
        json.WriteObject("mesh", () =>
        {
            json.WriteString("size", mesh.Word());
            json.WriteFigures(("nodes", effort.Nodes), ("elements", effort.Elements), ("equations", effort.Equations));
        });
        json.WriteFigures(("increments", effort.Increments), ("iterations", effort.Iterations));
    }
}
