namespace BracketFunctions.Fem.Elements;

/// <summary>Holds a <see cref="Tie"/> by a penalty.</summary>
internal sealed class TieSpring : Element
{
    private readonly Tie tie;
    private readonly double penalty;
    private readonly double[] stiffness = new double[6 * 6];

    public TieSpring(Tie tie, double penalty)
        : base([tie.Node, tie.Leader])
    {
        (this.tie, this.penalty) = (tie, penalty);
        var (own, leading) = (tie.Axis, 3 + tie.Axis);
        stiffness[6 * own + own] = penalty;
        stiffness[6 * own + leading] = stiffness[6 * leading + own] = -penalty * tie.Factor;
        stiffness[6 * leading + leading] = penalty * tie.Factor * tie.Factor;
    }

    public override Span<byte> History => [];

    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        var force = penalty * (displacement[3 * tie.Node + tie.Axis] - tie.Factor * displacement[3 * tie.Leader + tie.Axis]);
        (Force[tie.Axis], Force[3 + tie.Axis]) = (force, -tie.Factor * force);
    }

    public override double[] Stiffness(double caution) => stiffness;

    public override void Commit()
    {
    }
}
