using Azure.Core;
using Azure.Identity;
using Microsoft.Extensions.Configuration;

namespace BracketFunctions.Functions.Storage;

/// <summary>How to reach storage, from the same settings as the Functions host: a connection string, or addresses and an identity.</summary>
internal sealed class StorageSettings(IConfiguration configuration, Func<IConfiguration, TokenCredential>? makeCredential = null)
{
    public const string Name = "AzureWebJobsStorage";
    public const string AccountKey = "accountName";
    public const string CredentialKey = "credential";
    public const string ClientIdKey = "clientId";
    public const string ManagedIdentity = "managedidentity";

    private readonly IConfigurationSection section = configuration.GetSection(Name);

    /// <summary>Never built for a connection string, since a credential goes looking for Azure's metadata service.</summary>
    private TokenCredential Credential => field ??= (makeCredential ?? CloudCredential)(section);

    public static string AddressKey(string service) => $"{service}ServiceUri";

    /// <param name="service">blob, queue or table.</param>
    public T Connect<T>(string service, Func<string, T> byString, Func<Uri, TokenCredential, T> byIdentity)
    {
        if (!string.IsNullOrEmpty(section.Value))
        {
            return byString(section.Value);
        }

        var address = section[AddressKey(service)] ?? (section[AccountKey] is { } account ? $"https://{account}.{service}.core.windows.net" : throw new InvalidOperationException(
            $"Set {Name} to a connection string, or for an identity set {Name}__{AccountKey} or {Name}__{AddressKey(service)}."));
        return byIdentity(new Uri(address), Credential);
    }

    private static TokenCredential CloudCredential(IConfiguration identity) => ManagedIdentity.Equals(identity[CredentialKey], StringComparison.OrdinalIgnoreCase)
        ? new ManagedIdentityCredential(identity[ClientIdKey] is { } client ? ManagedIdentityId.FromUserAssignedClientId(client) : ManagedIdentityId.SystemAssigned)
        : new DefaultAzureCredential();
}
