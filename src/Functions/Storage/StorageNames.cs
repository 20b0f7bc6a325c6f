namespace BracketFunctions.Functions.Storage;

/// <summary>Containers and queues. Callers and stored jobs depend on these names.</summary>
internal static class StorageNames
{
    public const string Checks = "checks";
    public const string Batches = "batches";
    public const string Analyses = "analyses";
    public const string Inbox = "inbox";
    public const string Requests = "check-requests";
    public const string Recovery = "check-recovery";

    public static string PoisonOf(string queue) => $"{queue}-poison";
}
