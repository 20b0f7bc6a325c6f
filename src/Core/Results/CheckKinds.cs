using System.Reflection;

namespace BracketFunctions.Core.Results;

/// <summary>Every kind of check by its id. Each is declared beside its formula, so they are gathered and not listed a second time.</summary>
internal static class CheckKinds
{
    public static IReadOnlyDictionary<string, CheckKind> ById { get; } = typeof(CheckKind).Assembly.GetTypes()
        .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
        .Where(member => member.FieldType == typeof(CheckKind))
        .Select(member => (CheckKind)member.GetValue(null)!)
        .ToDictionary(kind => kind.Id);
}
