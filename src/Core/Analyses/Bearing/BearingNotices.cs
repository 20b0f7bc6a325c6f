using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>What the reader of an uneven-bearing analysis must not miss.</summary>
internal static class BearingNotices
{
    public static IEnumerable<Notice> Warnings(BearingFindings findings, string item)
    {
        if (findings.Loads.MaxBy(load => load.Designed.Worst.Judged.MeanStrain) is { Designed.Worst.Judged.MeanStrain: > StudySteel.YieldingStrain and var strain } worst)
        {
            yield return new("unevenBearing.yields", new(
                $"解析 {item}：荷重ケース {worst.Run.Run.Name.Ja} でアンカーが降伏し、平均塑性ひずみが {strain * 100:0.#}% に達します。解析は破断を表現しません。",
                $"Analysis {item}: an anchor yields in load case {worst.Run.Run.Name.En}, to a mean plastic strain of {strain * 100:0.#}%. The analysis does not model fracture."));
        }

        if (findings.Analysis.StrainLimit is > 1 and var limit)
        {
            yield return new("unevenBearing.strainLimitHigh", new(
                $"解析 {item}：strainLimit = {limit} は {limit * 100:0}% を意味します。百分率で入力していませんか。",
                $"Analysis {item}: a strainLimit of {limit} means {limit * 100:0}%. Was it meant as a percentage?"));
        }

        // What the fine mesh takes off the capacity, as docs/verification.md measures it, rounded up.
        if (findings.Governing is { } load && MeshDoubt.Of(item, findings.Analysis.Mesh, load.Ratio, coarse: 0.2, standard: 0.08) is { } doubt)
        {
            yield return doubt;
        }
    }

    public static IEnumerable<Notice> NotChecked(BearingFindings findings, string item)
    {
        if (findings.Analysis.StrainLimit is null)
        {
            yield return new(BearingFindings.Strain.Id, new(
                $"解析 {item} のアンカーの破断：WG報告にひずみの限界値がなく、strainLimit の入力もありません。",
                $"Fracture of an anchor in analysis {item}: the WG report has no limit on strain, and no strainLimit was given."));
        }

        yield return findings.Loads.Count == 0
            ? new(BearingFindings.Capacity.Id, new($"解析 {item} のせん断耐力：比べる荷重がありません。", $"Shear capacity in analysis {item}: there is no load to hold to it."))
            : new("unevenBearing.surroundings", new(
                $"解析 {item} における引張力との同時作用、コンクリートの圧壊、プレートの縁端破断：解析はせん断力だけを、剛なコンクリートと十分に広いプレートで扱います。",
                $"Tension acting with the shear, crushing of the concrete and tearing out at the plate's edge, in analysis {item}: it takes shear alone, on rigid concrete and a wide plate."));
    }
}
