using System.Reflection;

namespace BracketFunctions.Core.Results;

/// <summary>Every kind of check. Each is declared beside its formula, so they are gathered and not listed a second time.</summary>
internal static class CheckKinds
{
    public static IReadOnlyList<CheckKind> All { get; } =
    [
        .. typeof(CheckKind).Assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Where(member => member.FieldType == typeof(CheckKind))
            .Select(member => (CheckKind)member.GetValue(null)!),
    ];

    private static readonly Dictionary<(string Id, string? Design), CheckKind> ById = All
        .GroupBy(kind => (kind.Id, kind.OnlyIn))

        // An analysis may repeat a hand check.
        .ToDictionary(same => same.Key, same => same.SingleOrDefault(kind => kind.Items != ItemKind.Analysis) ?? same.Single());

    /// <param name="designKind">If it is not known, an id that two kinds share has the bracket's meaning.</param>
    public static CheckKind? Find(string id, string? designKind = null) => ById.GetValueOrDefault((id, designKind)) ?? ById.GetValueOrDefault((id, null));
}
