using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets;

/// <summary>The resultant force against the rating of a proprietary stopper, cable or damper (WG report 4-3).</summary>
internal sealed class DeviceRating(BracketTerms bracket, double rating)
{
    public static readonly CheckKind Kind = new(
        "device.rating", CheckClass.Strength, Unit.Kn, new("装置の許容荷重", "Device rating"), Source.Example2(Mark.Published));

    private static readonly Symbol RatingSymbol = new("Pa", Unit.Kn, "装置の許容荷重", "Rated force of the device");
    private static readonly Symbol ForceSymbol = new("F", Unit.Kn, "合力の大きさ", "Resultant force");

    private readonly Term limit = bracket.Given(RatingSymbol, rating);

    public CheckRow Check(Resultant load, Working run)
    {
        var working = run.Under(Kind.Name);
        return Kind.Compare(working, working.Let(ForceSymbol, Sqrt(Square(load.Force.X) + Square(load.Force.Y) + Square(load.Force.Z))), limit);
    }
}
