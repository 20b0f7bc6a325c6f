using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

/// <summary>The basic allowables of one plate, chosen by its grade and thickness.</summary>
internal sealed class SteelTerms
{
    public static readonly Text Topic = new("鋼板の基本許容応力度", "Basic allowables of the plates");

    private static readonly Symbol NormalSymbol = new("σm0", Unit.Stress, "許容垂直応力度（基本値）", "Normal stress, basic allowable");
    private static readonly Symbol ShearSymbol = new("τm0", Unit.Stress, "許容せん断応力度（基本値）", "Shear stress, basic allowable");
    private static readonly Symbol YieldSymbol = new("σmy", Unit.Stress, "降伏点", "Yield stress");

    private readonly string part;
    private readonly Text name;

    /// <param name="part">The plate's place in the input, such as <c>basePlate</c>, which no id of the caller's can collide with.</param>
    public SteelTerms(string part, Text name, PlateSteel steel, Term thickness, Working properties)
    {
        (this.part, this.name) = (part, name);
        var row = RowIn(properties.Under(Topic));
        Normal = row.Let(NormalSymbol, ByThickness(strength => strength.Normal));
        Shear = row.Let(ShearSymbol, ByThickness(strength => strength.Shear));
        Yield = row.Let(YieldSymbol, ByThickness(strength => strength.Yield));

        // Zero past the table's end: a workbook whose thickness is changed to that gives no verdict.
        Term ByThickness(Func<SteelStrength, double> value) => steel.Strengths.Reverse().Aggregate(
            (Term)0, (thicker, strength) => Term.IfBelow(strength.UpToThickness, thickness, thicker, value(strength)));
    }

    public Term Normal { get; }

    public Term Shear { get; }

    public Term Yield { get; }

    public Working RowIn(Working topic) => topic.Row(part, name);
}
