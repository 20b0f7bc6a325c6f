using System.Globalization;
using System.Text;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Fem.Export;

/// <summary>A model as a CalculiX input deck, on its nearest element (C3D8I, or C3D8 for finite strain) and contact (face to face, penalty).</summary>
internal sealed class CalculixDeck
{
    private const int MostIncrements = 5000;

    private readonly StringBuilder deck = new();

    /// <param name="watched">Sets of nodes, by name, whose displacements and total reaction CalculiX is to print.</param>
    /// <param name="loadFactor">The share of the model's load to apply.</param>
    public static byte[] Write(Model model, string heading, IReadOnlyDictionary<string, int[]> watched, Stepping stepping, double loadFactor)
    {
        var writer = new CalculixDeck();
        writer.Line($"*HEADING\n{heading}");
        writer.WriteMesh(model, watched);
        model.Contacts.ForEach(writer.WriteContact);
        model.Ties.ForEach(tie => writer.Line($"*EQUATION\n2\n{tie.Node + 1}, {tie.Axis + 1}, 1, {tie.Leader + 1}, {tie.Axis + 1}, {Number(-tie.Factor)}"));
        writer.WriteStep(model, watched.Keys, stepping, loadFactor);
        return Encoding.ASCII.GetBytes(writer.deck.ToString());
    }

    // CalculiX reads at most 20 characters of a number.
    private static string Number(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    private void Line(string text) => deck.Append(text).Append('\n');

    private void WriteMesh(Model model, IReadOnlyDictionary<string, int[]> watched)
    {
        Line("*NODE, NSET=NALL");
        foreach (var (index, node) in model.Mesh.Nodes.Index())
        {
            Line($"{index + 1}, {Number(node.X)}, {Number(node.Y)}, {Number(node.Z)}");
        }

        foreach (var (part, (name, material)) in model.Parts.Index())
        {
            Line($"*ELEMENT, TYPE={(model.Kinematics == Kinematics.FiniteStrain ? "C3D8" : "C3D8I")}, ELSET={name}");
            foreach (var (index, brick) in model.Mesh.Bricks.Index().Where(brick => brick.Item.Part == part))
            {
                Line($"{index + 1}, {string.Join(", ", Array.ConvertAll(brick.Nodes, node => node + 1))}");
            }

            Line($"*MATERIAL, NAME={name}\n*ELASTIC\n{Number(material.Modulus)}, {Number(material.Poisson)}");
            if (material.Hardening is { } hardening)
            {
                Line($"*PLASTIC\n{string.Join('\n', hardening.Points.Select(point => $"{Number(point.Stress)}, {Number(point.Strain)}"))}");
            }

            Line($"*SOLID SECTION, ELSET={name}, MATERIAL={name}");
        }

        foreach (var (name, nodes) in watched)
        {
            Line($"*NSET, NSET={name}\n{string.Join('\n', nodes.Select(node => node + 1))}");
        }
    }

    private void WriteContact(ContactPair pair)
    {
        Surface($"{pair.Name}_SLAVE", pair.Slave);
        Surface($"{pair.Name}_MASTER", pair.Master);
        Line($"*SURFACE INTERACTION, NAME={pair.Name}\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR\n{Number(pair.Law.NormalStiffness)}");
        if (pair.Law.Friction > 0)
        {
            Line($"*FRICTION\n{Number(pair.Law.Friction)}, {Number(pair.Law.StickStiffness)}");
        }

        Line($"*CONTACT PAIR, INTERACTION={pair.Name}, TYPE=SURFACE TO SURFACE\n{pair.Name}_SLAVE, {pair.Name}_MASTER");

        void Surface(string name, IEnumerable<Face> faces) =>
            Line($"*SURFACE, NAME={name}, TYPE=ELEMENT\n{string.Join('\n', faces.Select(face => $"{face.Brick + 1}, S{face.Side + 1}"))}");
    }

    private void WriteStep(Model model, IEnumerable<string> watched, Stepping stepping, double loadFactor)
    {
        Line($"*STEP, INC={MostIncrements}{(model.Kinematics == Kinematics.Small ? "" : ", NLGEOM")}\n*STATIC");
        Line($"{Number(stepping.FirstIncrement)}, 1, {Number(stepping.SmallestIncrement)}, {Number(stepping.LargestIncrement)}\n*BOUNDARY");
        var unknowns = Enumerable.Range(0, model.Forces.Length);
        foreach (var i in unknowns.Where(i => model.IsHeld[i]))
        {
            Line($"{i / 3 + 1}, {i % 3 + 1}, {i % 3 + 1}, {Number(loadFactor * model.HeldAt[i])}");
        }

        Line("*CLOAD");
        foreach (var i in unknowns.Where(i => model.Forces[i] != 0))
        {
            Line($"{i / 3 + 1}, {i % 3 + 1}, {Number(loadFactor * model.Forces[i])}");
        }

        foreach (var name in watched)
        {
            Line($"*NODE PRINT, NSET={name}, TOTALS=ONLY\nRF\n*NODE PRINT, NSET={name}\nU");
        }

        Line("*NODE FILE\nU\n*EL FILE\nS, PEEQ\n*END STEP");
    }
}
