using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Contact;

/// <summary>
/// Two surfaces that slide any distance, by pairing them afresh for each increment. Each slave node has one gap, the mean over the faces
/// round it (a mortar method), so the force does not jump as facets pass each other. Friction is handed on from one pairing to the next.
/// </summary>
internal sealed class SlidingSurfaces
{
    private readonly ContactPair pair;
    private readonly int[][] slaves;
    private readonly int[][] masters;
    private readonly int[] slaveNodes;
    private readonly Vec3[] drags;
    private readonly ContactPatch?[] patches;

    public SlidingSurfaces(Mesh mesh, ContactPair pair)
    {
        (this.pair, slaves, masters) = (pair, [.. pair.Slave.Select(mesh.NodesOf)], [.. pair.Master.Select(mesh.NodesOf)]);
        slaveNodes = [.. slaves.SelectMany(nodes => nodes).Distinct().Order()];
        (drags, patches) = (new Vec3[slaveNodes.Length], new ContactPatch?[slaveNodes.Length]);
    }

    public Span<byte> History => MemoryMarshal.AsBytes(drags.AsSpan());

    /// <param name="positions">Of all nodes, where the increment is expected to end.</param>
    /// <param name="expected">The displacement that takes them there.</param>
    /// <param name="committed">The displacement at the increment's start.</param>
    public IEnumerable<ContactPatch> Pair(Vec3[] positions, double[] expected, double[] committed, Workers workers)
    {
        var facing = Array.ConvertAll(masters, nodes => new Facet(nodes, positions));
        var shares = new Share[slaves.Length][];
        workers.For(slaves.Length, i => shares[i] = SharesOf(new Facet(slaves[i], positions), facing));

        var totals = new Share?[slaveNodes.Length];
        foreach (var (nodes, corners) in slaves.Zip(shares))
        {
            foreach (var (node, share) in nodes.Zip(corners))
            {
                (totals[Array.BinarySearch(slaveNodes, node)] ??= new Share()).Add(share);
            }
        }

        for (var i = 0; i < patches.Length; i++)
        {
            patches[i] = totals[i] is { Area: > 0 } total && total.Gap / total.Area < pair.Reach ? total.ToPatch(expected, pair.Law) : null;
            patches[i]?.Resume(committed, drags[i]);
        }

        return patches.OfType<ContactPatch>();
    }

    public void Commit()
    {
        for (var i = 0; i < patches.Length; i++)
        {
            drags[i] = patches[i]?.Drag ?? default;
        }
    }

    /// <summary>What a slave face gives to each of its corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Share[] SharesOf(Facet slave, Facet[] facing)
    {
        Share[] shares = [new(), new(), new(), new()];
        Span<double> weights = stackalloc double[8];
        foreach (var master in facing)
        {
            if (!slave.Faces(master, pair.Reach) || slave.SamplesOver(master) is not { Count: > 0 } samples || !samples.TrueForAll(sample => double.IsFinite(sample.Gap)))
            {
                continue;
            }

            for (var corner = 0; corner < shares.Length; corner++)
            {
                weights.Clear();
                foreach (var sample in samples)
                {
                    var area = sample.Area * Quad.Shape(corner, sample.OnSlave.Xi, sample.OnSlave.Eta);
                    shares[corner].Add(area, area * sample.Gap, slave.Normal * area);
                    for (var node = 0; node < 4; node++)
                    {
                        weights[node] -= area * Quad.Shape(node, sample.OnSlave.Xi, sample.OnSlave.Eta);
                        weights[4 + node] += area * Quad.Shape(node, sample.OnMaster.Xi, sample.OnMaster.Eta);
                    }
                }

                for (var node = 0; node < 4; node++)
                {
                    shares[corner].Add(slave.Nodes[node], weights[node]);
                    shares[corner].Add(master.Nodes[node], weights[4 + node]);
                }
            }
        }

        return shares;
    }

    /// <summary>Integrals of a slave node's shape function: alone, and times the gap, the normal and every node's shape function.</summary>
    private sealed class Share
    {
        private readonly List<int> nodes = [];
        private readonly List<double> weights = [];
        private Vec3 normal;

        public double Area { get; private set; }

        public double Gap { get; private set; }

        public void Add(double area, double gap, Vec3 direction) => (Area, Gap, normal) = (Area + area, Gap + gap, normal + direction);

        public void Add(int node, double weight)
        {
            if (nodes.IndexOf(node) is >= 0 and var place)
            {
                weights[place] += weight;
                return;
            }

            nodes.Add(node);
            weights.Add(weight);
        }

        public void Add(Share other)
        {
            Add(other.Area, other.Gap, other.normal);
            for (var i = 0; i < other.nodes.Count; i++)
            {
                Add(other.nodes[i], other.weights[i]);
            }
        }

        /// <summary>A patch measures its gap from no displacement, so the expected movement is taken back out.</summary>
        public ContactPatch ToPatch(double[] expected, ContactLaw law)
        {
            double[] means = [.. weights.Select(weight => weight / Area)];
            var direction = normal.Unit;
            var closing = nodes.Select((node, i) => means[i] * Vec3.At(expected, node).Dot(direction)).Sum();
            return new ContactPatch([.. nodes], direction, [new ContactPoint(Area, Gap / Area - closing, means)], law);
        }
    }
}
