namespace BracketFunctions.Intake.Json;

/// <summary>The faults found so far in one input.</summary>
internal sealed class Faults
{
    /// <summary>More than a design within its limits needs, and few enough that junk gets a small answer.</summary>
    public const int MaxListed = 1000;

    private readonly List<Fault> listed = [];

    public int Count { get; private set; }

    public void Add(Fault fault)
    {
        if (Count++ < MaxListed)
        {
            listed.Add(fault);
        }
    }

    public Problem ToProblem() => Problem.Invalid(listed, Count);
}
