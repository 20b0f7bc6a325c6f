using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>The area that some of a bracket's anchors pull on together. Runs often pull the same ones, so the latest areas are kept.</summary>
internal sealed class MergedCones(PlacedAnchor[] anchors, Box wall)
{
    private const int Kept = 16;

    private readonly List<(bool[] Members, Circle[] Circles, double Area)> known = [];

    /// <param name="members">Whether each anchor belongs.</param>
    public (Circle[] Circles, double Area) Of(bool[] members)
    {
        foreach (var earlier in known)
        {
            if (earlier.Members.AsSpan().SequenceEqual(members))
            {
                return (earlier.Circles, earlier.Area);
            }
        }

        var circles = new Circle[members.AsSpan().Count(true)];
        for (var (i, next) = (0, 0); i < anchors.Length; i++)
        {
            if (members[i])
            {
                circles[next++] = new Circle(anchors[i].At, anchors[i].Embedment.Value);
            }
        }

        known.RemoveRange(0, known.Count < Kept ? 0 : 1);
        known.Add((members, circles, CircleUnion.Area(circles, wall)));
        return (circles, known[^1].Area);
    }
}
