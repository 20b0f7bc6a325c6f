using System.Globalization;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports.Xlsx;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>Turns recorded expressions into spreadsheet formulas.</summary>
/// <param name="spill">Puts a formula in a spare cell and returns that cell, for a sum too long to stand in one.</param>
internal sealed class CellFormulas(IReadOnlyDictionary<Quantity, Address> cells, Func<Expression, Address> spill)
{
    /// <summary>Keeps a formula within Excel's 8,192 characters.</summary>
    private const int MaxInlineTerms = 24;

    private const int Additive = 0;
    private const int Multiplicative = 1;
    private const int Atomic = 2;

    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public string Of(Expression expression, Sheet sheet) => Print([expression], sheet)!.Value.Text;

    private static string AtLeast((string Text, int Binding) piece, int needed) => piece.Binding < needed ? $"({piece.Text})" : piece.Text;

    /// <summary>
    /// One expression; or several that differ only in running down the same columns, as one formula over ranges. Null if they do not.
    /// </summary>
    private (string Text, int Binding)? Print(Expression[] alike, Sheet sheet)
    {
        var first = alike[0];
        if (first is Constant && Array.TrueForAll(alike, other => other is Constant && other.Value == first.Value))
        {
            return first.Value switch
            {
                Term.Pi => ("PI()", Atomic),
                Term.Root2 => ("SQRT(2)", Atomic),
                Term.Root3 => ("SQRT(3)", Atomic),
                _ => (Number(first.Value), first.Value < 0 ? Additive : Atomic),
            };
        }

        if (Array.TrueForAll(alike, other => other is Quantity))
        {
            var places = Array.ConvertAll(alike, quantity => cells[(Quantity)quantity]);
            return (Array.TrueForAll(alike, other => other == first) ? places[0].From(sheet) : Address.RangeOf(places, sheet)) is { } text ? (text, Atomic) : null;
        }

        if (first is not Operation { Operator: var kind } operation || !Array.TrueForAll(alike, other => other is Operation { Operator: var its } && its == kind))
        {
            return null;
        }

        // Only plain arithmetic works on ranges in every spreadsheet program.
        if (alike.Length > 1 && kind is not (Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Divide or Operator.Square))
        {
            return null;
        }

        if (kind is Operator.Sum or Operator.Least or Operator.Greatest)
        {
            return Aggregate(operation, sheet);
        }

        var operands = operation.Operands.Select((_, i) => Print(Array.ConvertAll(alike, other => ((Operation)other).Operands[i]), sheet)).ToList();
        return operands.Contains(null) ? null : Combine(kind, operands.ConvertAll(operand => operand!.Value));
    }

    private static (string, int) Combine(Operator kind, List<(string Text, int Binding)> of) => kind switch
    {
        Operator.Add => ($"{of[0].Text}+{AtLeast(of[1], Multiplicative)}", Additive),
        Operator.Subtract => ($"{of[0].Text}-{AtLeast(of[1], Multiplicative)}", Additive),
        Operator.Multiply => ($"{AtLeast(of[0], Multiplicative)}*{AtLeast(of[1], Atomic)}", Multiplicative),
        Operator.Divide => ($"{AtLeast(of[0], Multiplicative)}/{AtLeast(of[1], Atomic)}", Multiplicative),

        // A spreadsheet's minus binds tighter than its power, so neither is left bare inside the other.
        Operator.Negate => ($"-{AtLeast(of[0], Atomic)}", Additive),
        Operator.Square => ($"{AtLeast(of[0], Atomic)}^2", Multiplicative),
        Operator.Sin or Operator.Cos => ($"{kind.ToString().ToUpperInvariant()}(RADIANS({of[0].Text}))", Atomic),
        Operator.Acos => ($"DEGREES(ACOS({of[0].Text}))", Atomic),
        Operator.IfBelow => ($"IF({of[0].Text}<{of[1].Text},{of[2].Text},{of[3].Text})", Atomic),
        _ => ($"{kind.ToString().ToUpperInvariant()}({string.Join(',', of.Select(operand => operand.Text))})", Atomic),
    };

    private (string, int) Aggregate(Operation operation, Sheet sheet)
    {
        var (terms, name) = (operation.Operands, operation.Operator switch { Operator.Sum => "SUM", Operator.Least => "MIN", _ => "MAX" });
        if (terms.Length == 1)
        {
            return Print(terms, sheet)!.Value;
        }

        if ((terms[0] is Quantity || operation.Operator == Operator.Sum) && Print(terms, sheet) is var (ranged, _) && ranged.Contains(':', StringComparison.Ordinal))
        {
            return ($"{(terms[0] is Quantity ? name : "SUMPRODUCT")}({ranged})", Atomic);
        }

        var list = terms.Length <= MaxInlineTerms ? string.Join(',', terms.Select(term => Of(term, sheet))) : Address.RangeOf(Array.ConvertAll(terms, term => spill(term)), sheet);
        return ($"{name}({list})", Atomic);
    }
}
