namespace BracketFunctions.Functions.Storage;

/// <summary>Containers, queues and the table. Callers and stored jobs depend on these names.</summary>
internal static class StorageNames
{
    public const string Checks = "checks";
    public const string Batches = "batches";
    public const string Analyses = "analyses";
    public const string Inbox = "inbox";
    public const string Requests = "check-requests";
    public const string Recovery = "check-recovery";
    public const string Events = "check-events";
    public const string Index = "checkindex";

    public static readonly IReadOnlyList<string> Containers = [Checks, Batches, Analyses, Inbox];
    public static readonly IReadOnlyList<string> Queues = [Requests, PoisonOf(Requests), Recovery, PoisonOf(Recovery), Events];

    public static string PoisonOf(string queue) => $"{queue}-poison";
}
