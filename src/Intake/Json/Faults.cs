namespace BracketFunctions.Intake.Json;

/// <summary>The faults found so far in one input.</summary>
/// <param name="survey">If given there is no input, and what the reader asks for is noted here instead.</param>
internal sealed class Faults(Shape? survey = null)
{
    /// <summary>More than a design within its limits needs, and few enough that junk gets a small answer.</summary>
    public const int MaxListed = 1000;

    private readonly List<Fault> listed = [];

    public Shape? Survey { get; } = survey;

    /// <summary>A survey starts at 1, so that no reader tries to build a design out of nothing.</summary>
    public int Count { get; private set; } = survey is null ? 0 : 1;

    public void Add(Fault fault)
    {
        if (Count++ < MaxListed)
        {
            listed.Add(fault);
        }
    }

    public Problem ToProblem() => Problem.Invalid(listed, Count);
}
