using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses;

/// <summary>Coarser meshes are too stiff, which is the unsafe side, so a narrow pass on one must say so.</summary>
internal static class MeshDoubt
{
    /// <param name="coarse">The share by which the fine mesh is known to raise the ratio from this one, as is the next.</param>
    public static Notice? Of(string item, MeshSize mesh, double ratio, double coarse, double standard) =>
        mesh != MeshSize.Fine && Ratios.Passes(ratio) && (mesh == MeshSize.Coarse ? coarse : standard) is var rise && ratio * (1 + rise) > 1
            ? new Notice("analysis.meshTooCoarse", new(
                $"解析 {item}：比は {ratio:0.00} ですが、メッシュを fine にすると最大で約 {rise * 100:0}% 大きくなり、不合格となるおそれがあります。fine で再解析してください。",
                $"Analysis {item} passes at a ratio of {ratio:0.00}, but the fine mesh can give some {rise * 100:0}% more, which would fail. Run it again on the fine mesh."))
            : null;
}
