using BracketFunctions.Core.Results;

namespace BracketFunctions.Intake.Inventories;

/// <summary>One design's share of an inventory, cut out but not yet read. Cutting is serial and cheap; reading is done in parallel.</summary>
internal abstract class Entry
{
    /// <summary>From 1.</summary>
    public int Index { get; set; }

    /// <summary>The line on which its id first came, or 0 if this is the first.</summary>
    public int SameIdAtLine { get; set; }

    public abstract int Line { get; }

    /// <summary>As far as it can be made out.</summary>
    public abstract string? Id { get; }

    /// <summary>About as many bytes as its JSON has.</summary>
    public abstract int Size { get; }

    public virtual bool HasAnalyses => false;

    public ReadEntry Read(BatchRules? rules)
    {
        var read = ReadOwn(rules);
        return SameIdAtLine == 0 ? read : read with
        {
            Warnings =
            [
                .. read.Warnings,
                new("batch.repeatedId", new($"同じ id が {SameIdAtLine} 行目にもあります。別の設計として照査しました。", $"The same id is on line {SameIdAtLine}. This was checked as a design of its own.")),
            ],
        };
    }

    protected abstract ReadEntry ReadOwn(BatchRules? rules);
}

/// <summary>What a summary calls a design by, even a refused one.</summary>
internal readonly record struct Identity(string? Id, string? FacilityId, string? Title);

/// <param name="Submission">A refusal has its place in the file.</param>
internal sealed record ReadEntry(Submission Submission, Identity Identity)
{
    /// <summary>About its place in the inventory. They stay out of the result, which is the same alone and in a batch.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The caller's own columns.</summary>
    public string[] Extras { get; init; } = [];
}
