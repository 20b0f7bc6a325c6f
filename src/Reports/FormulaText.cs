using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Reports;

/// <summary>Prints a recorded formula, in symbols or with the numbers put in.</summary>
internal static class FormulaText
{
    /// <summary>A sum of more terms than this is substituted by its value; its terms stand in a table.</summary>
    private const int MaxTermsShown = 4;

    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    public static string Symbols(Expression formula) => new Printer(inSymbols: true).Print(formula).Text;

    public static string Numbers(Expression formula) => new Printer(inSymbols: false).Print(formula).Text;

    /// <summary>The quantities that the printed formula names, leaving out the branches not taken.</summary>
    public static IEnumerable<Quantity> Mentions(Expression formula) => formula switch
    {
        Quantity quantity => [quantity],
        Operation { Operator: Operator.IfBelow } choice => Mentions(choice.BranchTaken),
        Operation operation => operation.Operands.SelectMany(Mentions),
        _ => [],
    };

    private readonly record struct Piece(string Text, Binding Binding)
    {
        public string AtLeast(Binding needed) => Binding < needed ? $"({Text})" : Text;

        /// <summary>For an operand that follows an operator, where a leading minus would run into it.</summary>
        public string After(Binding needed) => Text.StartsWith('−') ? $"({Text})" : AtLeast(needed);
    }

    private sealed class Printer(bool inSymbols)
    {
        public Piece Print(Expression expression) => expression switch
        {
            Operation operation => Print(operation),
            Quantity quantity when inSymbols => new(quantity.Symbol.Sign, Binding.Atom),
            Constant { Value: Term.Pi } => new("π", Binding.Atom),
            Constant { Value: Term.Root2 } => new("√2", Binding.Power),
            Constant { Value: Term.Root3 } => new("√3", Binding.Power),
            Constant { Value: Term.Kilo } => new("10³", Binding.Power),
            Constant { Value: Term.Mega } => new("10⁶", Binding.Power),
            _ => Number(expression),
        };

        private static Piece Number(Expression expression)
        {
            var figure = Figures.Of(expression) + (expression is Quantity { Symbol.Unit: var unit } && unit == Unit.Degree ? "°" : "");
            return new(figure, figure.StartsWith('−') ? Binding.Product : Binding.Atom);
        }

        private Piece Print(Operation operation)
        {
            if (operation.Operator is Operator.Sum or Operator.Least or Operator.Greatest)
            {
                return PrintAggregate(operation);
            }

            if (operation.Operator == Operator.IfBelow)
            {
                return Print(operation.BranchTaken);
            }

            var a = Print(operation.Operands[0]);
            var b = operation.Operands.Length > 1 ? Print(operation.Operands[1]) : default;
            return operation.Operator switch
            {
                Operator.Add => new($"{a.Text} + {b.After(Binding.Sum)}", Binding.Sum),
                Operator.Subtract => new($"{a.Text} − {b.After(Binding.Product)}", Binding.Sum),
                Operator.Multiply => new($"{a.AtLeast(Binding.Product)}{Times(b)}{b.After(Binding.Product)}", Binding.Product),
                Operator.Divide => new($"{a.AtLeast(Binding.Product)} / {b.After(Binding.Power)}", Binding.Product),
                Operator.Negate => new($"−{a.After(Binding.Product)}", Binding.Product),
                Operator.Square => new($"{a.AtLeast(Binding.Atom)}²", Binding.Power),
                Operator.Sqrt => new($"√({a.Text})", Binding.Power),
                Operator.Abs => new($"|{a.Text}|", Binding.Atom),
                Operator.Min or Operator.Max => new($"{NameOf(operation)}({a.Text}, {b.Text})", Binding.Atom),
                _ => new($"{NameOf(operation)}({a.Text})", Binding.Power),
            };

            static string NameOf(Operation function) => function.Operator.ToString().ToLowerInvariant();
        }

        // A dot between symbols; a cross before a number, where a dot would read as a decimal point.
        private string Times(Piece right) => !inSymbols || char.IsAsciiDigit(right.Text[0]) ? " × " : "·";

        private Piece PrintAggregate(Operation operation)
        {
            var name = operation.Operator switch { Operator.Sum => "Σ", Operator.Least => "min", _ => "max" };
            if (inSymbols)
            {
                var each = Print(operation.Operands[0]);
                return new(operation.Operator == Operator.Sum ? $"Σ{each.AtLeast(Binding.Power)}" : $"{name}({each.Text})", Binding.Power);
            }

            if (operation.Operands.Length > MaxTermsShown)
            {
                return Number(operation);
            }

            var terms = Array.ConvertAll(operation.Operands, Print);
            return terms is [var only] ? only
                : operation.Operator == Operator.Sum ? new(string.Join(" + ", terms.Select((term, i) => i == 0 ? term.Text : term.After(Binding.Sum))), Binding.Sum)
                : new($"{name}({string.Join(", ", terms.Select(term => term.Text))})", Binding.Atom);
        }
    }
}
