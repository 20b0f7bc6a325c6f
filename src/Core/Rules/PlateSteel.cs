namespace BracketFunctions.Core.Rules;

/// <summary>Basic allowables and the yield stress that caps their increase, N/mm², for plates up to a thickness in mm.</summary>
internal sealed record SteelStrength(string Grade, double UpToThickness, double Normal, double Shear, double Yield, Source Source);

/// <param name="Suffixes">The quality letters that name the same grade.</param>
internal sealed record PlateSteel(string Name, IReadOnlyList<string> Suffixes, IReadOnlyList<SteelStrength> Strengths)
{
    public static readonly IReadOnlyList<PlateSteel> All =
    [
        Grade("SS400", [], (140, 80, 235), (125, 75, 215), (125, 75, 215)),
        Grade("SM400", ["A", "B", "C"], (140, 80, 235), (125, 75, 215), (125, 75, 215)),
        Grade("SM490", ["A", "B", "C"], (185, 105, 315), (175, 100, 295), (175, 100, 295)),
        Grade("SM490Y", ["A", "B"], (210, 120, 355), (195, 115, 335), (190, 110, 325), Source.Example1(Mark.Inferred)),
        Grade("SM520", ["B", "C"], (210, 120, 355), (195, 115, 335), (190, 110, 325)),
        Grade("SM570", [], (255, 145, 450), (245, 140, 430), (240, 135, 420)),
    ];

    public SteelStrength At(double thickness) => Strengths.First(strength => thickness <= strength.UpToThickness);

    private static PlateSteel Grade(string name, string[] suffixes, Row upTo40, Row upTo75, Row upTo100, Source? sourceUpTo40 = null) => new(
        name,
        suffixes,
        [
            new(name, 40, upTo40.Normal, upTo40.Shear, upTo40.Yield, sourceUpTo40 ?? Source.Specifications),
            new(name, 75, upTo75.Normal, upTo75.Shear, upTo75.Yield, Source.Specifications),
            new(name, 100, upTo100.Normal, upTo100.Shear, upTo100.Yield, Source.Specifications),
        ]);

    private readonly record struct Row(double Normal, double Shear, double Yield)
    {
        public static implicit operator Row((int Normal, int Shear, int Yield) row) => new(row.Normal, row.Shear, row.Yield);
    }
}
