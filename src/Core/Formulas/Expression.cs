namespace BracketFunctions.Core.Formulas;

/// <summary>A record of how a number was reached, which reports print and workbooks turn into cell formulas.</summary>
internal abstract class Expression(double value)
{
    public double Value { get; } = value;
}

internal sealed class Constant(double value) : Expression(value);

internal sealed class Operation(Operator @operator, Expression[] operands, double value) : Expression(value)
{
    public Operator Operator { get; } = @operator;

    public Expression[] Operands { get; } = operands;

    /// <summary>For <see cref="Operator.IfBelow"/>: the operand that gave the value.</summary>
    public Expression BranchTaken => Operands[Operands[0].Value < Operands[1].Value ? 2 : 3];
}

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Square,
    Sqrt,
    Abs,
    Ln,
    Exp,
    Min,
    Max,

    // Angles are in degrees.
    Sin,
    Cos,
    Acos,

    // The operands are the same formula, once for each row of a table.
    Sum,
    Least,
    Greatest,

    /// <summary>Operands a, b, c, d: c if a &lt; b, else d.</summary>
    IfBelow,
}

/// <summary>A named number: given, derived by a <see cref="Formula"/>, or solved for on a <see cref="Basis"/>.</summary>
internal sealed class Quantity(Symbol symbol, Working place, double value) : Expression(value)
{
    public Symbol Symbol { get; } = symbol;

    public Working Place { get; } = place;

    public int Order { get; } = place.NextInOrder();

    public Expression? Formula { get; init; }

    public Basis? Basis { get; init; }

    public bool IsGiven => Formula is null && Basis is null;
}

/// <summary>What a number found by iteration or search rests on. It holds only while these quantities keep their values.</summary>
internal sealed class Basis(Text method, IEnumerable<Term> terms)
{
    public Text Method { get; } = method;

    public IReadOnlyList<Quantity> Quantities { get; } = [.. terms.Select(term => term.Expression).OfType<Quantity>().Distinct()];
}
