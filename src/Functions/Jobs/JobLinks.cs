using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace BracketFunctions.Functions.Jobs;

/// <summary>The service's own URLs. On Azure a request reaches the worker through a proxy, so its Host is the last resort.</summary>
/// <param name="ownOrigin">For a notice, which has no request to go by.</param>
internal sealed class JobLinks(IConfiguration configuration, string ownOrigin)
{
    public const string Setting = "BracketPublicUrl";

    /// <summary>As in host.json.</summary>
    public const string RoutePrefix = "api";

    private readonly string? origin = configuration[Setting]?.TrimEnd('/')
        ?? (configuration["WEBSITE_HOSTNAME"] is { } host ? $"{(host.StartsWith("localhost:", StringComparison.Ordinal) ? "http" : "https")}://{host}" : null);

    public string Of(string path, HttpRequest? request = null) => $"{origin ?? (request is null ? ownOrigin : $"{request.Scheme}://{request.Host.ToUriComponent()}")}/{RoutePrefix}/{path}";
}
