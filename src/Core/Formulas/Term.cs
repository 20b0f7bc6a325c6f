using System.Runtime.CompilerServices;

namespace BracketFunctions.Core.Formulas;

/// <summary>
/// A number that can remember its formula. Every formula is written once, as arithmetic on terms. On inputs from a recording
/// <see cref="Working"/> it also builds its <see cref="Formulas.Expression"/>; on others it allocates nothing.
/// </summary>
internal readonly struct Term
{
    // Reports and workbooks know these values and show them by name.
    public const double Pi = Math.PI;
    public const double Root2 = 1.4142135623730951;
    public const double Root3 = 1.7320508075688772;
    public const double Kilo = 1e3;
    public const double Mega = 1e6;

    public Term(Expression expression) => (Value, Expression) = (expression.Value, expression);

    private Term(double value, Expression? expression = null) => (Value, Expression) = (value, expression);

    public double Value { get; }

    public Expression? Expression { get; }

    public static implicit operator Term(double value) => new(value);

    public static Term operator +(Term a, Term b) => Apply(Operator.Add, a.Value + b.Value, a, b);

    public static Term operator -(Term a, Term b) => Apply(Operator.Subtract, a.Value - b.Value, a, b);

    public static Term operator *(Term a, Term b) => Apply(Operator.Multiply, a.Value * b.Value, a, b);

    public static Term operator /(Term a, Term b) => Apply(Operator.Divide, a.Value / b.Value, a, b);

    public static Term operator -(Term a) => Apply(Operator.Negate, -a.Value, a);

    public static Term Square(Term a) => Apply(Operator.Square, a.Value * a.Value, a);

    public static Term Sqrt(Term a) => Apply(Operator.Sqrt, Math.Sqrt(a.Value), a);

    public static Term Hypot(Term a, Term b) => Sqrt(Square(a) + Square(b));

    public static Term Abs(Term a) => Apply(Operator.Abs, Math.Abs(a.Value), a);

    public static Term Ln(Term a) => Apply(Operator.Ln, Math.Log(a.Value), a);

    public static Term Exp(Term a) => Apply(Operator.Exp, Math.Exp(a.Value), a);

    public static Term Min(Term a, Term b) => Apply(Operator.Min, Math.Min(a.Value, b.Value), a, b);

    public static Term Max(Term a, Term b) => Apply(Operator.Max, Math.Max(a.Value, b.Value), a, b);

    // SinPi and CosPi are exact at right angles, so a square bridge gets no stray component.
    public static Term Sin(Term degrees) => Apply(Operator.Sin, double.SinPi(degrees.Value / 180), degrees);

    public static Term Cos(Term degrees) => Apply(Operator.Cos, double.CosPi(degrees.Value / 180), degrees);

    public static Term AcosDegrees(Term a) => Apply(Operator.Acos, double.AcosPi(a.Value) * 180, a);

    /// <summary>A choice that stays live in a workbook. A report prints the branch taken.</summary>
    public static Term IfBelow(Term a, Term b, Term then, Term otherwise)
    {
        var value = a.Value < b.Value ? then.Value : otherwise.Value;
        return (a.Expression ?? b.Expression ?? then.Expression ?? otherwise.Expression) is null
            ? value
            : new Term(new Operation(Operator.IfBelow, [a.ToExpression(), b.ToExpression(), then.ToExpression(), otherwise.ToExpression()], value));
    }

    public static Term Sum<T>(T[] rows, Func<T, Term> each) => Aggregate(Operator.Sum, 0, rows, each);

    public static Term Least<T>(T[] rows, Func<T, Term> each) => Aggregate(Operator.Least, double.PositiveInfinity, rows, each);

    public static Term Greatest<T>(T[] rows, Func<T, Term> each) => Aggregate(Operator.Greatest, double.NegativeInfinity, rows, each);

    public Expression ToExpression() => Expression ?? new Constant(Value);

    private static Term Aggregate<T>(Operator kind, double value, T[] rows, Func<T, Term> each)
    {
        Expression[]? operands = null;
        for (var i = 0; i < rows.Length; i++)
        {
            var term = each(rows[i]);
            value = kind switch
            {
                Operator.Sum => value + term.Value,
                Operator.Least => Math.Min(value, term.Value),
                _ => Math.Max(value, term.Value),
            };
            if (i == 0 && term.Expression is not null)
            {
                operands = new Expression[rows.Length];
            }

            operands?[i] = term.ToExpression();
        }

        return operands is null ? value : new Term(new Operation(kind, operands, value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Apply(Operator kind, double value, Term a) => new(value, a.Expression is null ? null : Record(kind, value, a.Expression));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Apply(Operator kind, double value, Term a, Term b) =>
        new(value, a.Expression is null && b.Expression is null ? null : Record(kind, value, a.Expression, a.Value, b.Expression, b.Value));

    /// <summary>Kept out of line, and given its operands in registers, so that a formula that is not recorded stays plain arithmetic.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Operation Record(Operator kind, double value, Expression? a, double aValue, Expression? b, double bValue) =>
        new(kind, [a ?? new Constant(aValue), b ?? new Constant(bValue)], value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Operation Record(Operator kind, double value, Expression a) => new(kind, [a], value);
}
