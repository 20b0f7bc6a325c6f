using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Export;

/// <summary>A mesh and its results as a VTK unstructured grid, for ParaView.</summary>
internal static class VtuFile
{
    private const byte Hexahedron = 12;

    /// <param name="fields">By name, one number for each node.</param>
    public static byte[] Write(Mesh mesh, double[] displacement, IReadOnlyDictionary<string, double[]> fields) => Encoding.ASCII.GetBytes(string.Join('\n',
    [
        """<?xml version="1.0"?>""",
        """<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" compressor="vtkZLibDataCompressor">""",
        $"""<UnstructuredGrid><Piece NumberOfPoints="{mesh.Nodes.Count}" NumberOfCells="{mesh.Bricks.Count}">""",
        $"<Points>{Data("position", "Float64", 3, mesh.Nodes.ToArray())}</Points>",
        "<Cells>",
        Data("connectivity", "Int32", 1, mesh.Bricks.SelectMany(brick => brick.Nodes).ToArray()),
        Data("offsets", "Int32", 1, mesh.Bricks.Select((brick, i) => brick.Nodes.Length * (i + 1)).ToArray()),
        Data("types", "UInt8", 1, Enumerable.Repeat(Hexahedron, mesh.Bricks.Count).ToArray()),
        "</Cells>",
        """<PointData Vectors="displacement">""",
        Data("displacement", "Float64", 3, displacement),
        .. fields.Select(field => Data(field.Key, "Float64", 1, field.Value)),
        "</PointData>",
        $"<CellData>{Data("part", "Int32", 1, mesh.Bricks.Select(brick => brick.Part).ToArray())}</CellData>",
        "</Piece></UnstructuredGrid></VTKFile>\n",
    ]));

    /// <summary>One compressed block, after a header of the count of blocks, their size, the last one's size and its compressed size.</summary>
    private static string Data<T>(string name, string type, int components, T[] values)
        where T : struct
    {
        var raw = MemoryMarshal.AsBytes(values.AsSpan());
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            zlib.Write(raw);
        }

        var header = Convert.ToBase64String(MemoryMarshal.AsBytes<int>([1, raw.Length, raw.Length, (int)packed.Length]));
        return $"""<DataArray Name="{name}" type="{type}" NumberOfComponents="{components}" format="binary">{header}{Convert.ToBase64String(packed.ToArray())}</DataArray>""";
    }
}
