using System.Text.Json.Nodes;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Description;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace BracketFunctions.Functions.Http;

/// <summary>The portal's static files. They hold nothing of any user's, so they need no key; the page sends it with each call.</summary>
internal static class PortalFunctions
{
    private const string Page = "index.html";
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".svg"] = "image/svg+xml",
        [".json"] = JsonOutput.ContentType,
    };

    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(() => new(Embedded("portal/")) { ["catalogue.json"] = Catalogue() });

    [Function(nameof(GetPortal))]
    [Operation("Get the portal page", "text/html", 200)]
    public static IResult GetPortal([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "portal")] HttpRequest request) =>

        // The page's links are relative, so that it works behind a gateway, and a closing slash would shift them.
        request.Path.Value?.EndsWith('/') is true ? Results.Redirect("../portal") : Serve(Page);

    [Function(nameof(GetPortalFile))]
    [Operation("Get one of the portal's own files", "*/*", 200, 404)]
    public static IResult GetPortalFile([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "portal/{name}")] HttpRequest request, string name) =>
        name == Page ? Results.Redirect("../portal") : Serve(name);

    private static Reply Serve(string name) => !Files.Value.TryGetValue(name, out var content) ? Reply.Of(Problems.NoSuchFile)
        : new Reply(StatusCodes.Status200OK, ContentTypes[Path.GetExtension(name)], content)
            .With("Content-Security-Policy", Policy).With("Referrer-Policy", "no-referrer").With("Cache-Control", "no-cache");

    /// <summary>The examples, and each check's name by its id, or by "kind/id" where a kind has its own meaning for it.</summary>
    private static byte[] Catalogue() => JsonOutput.Write(json => new JsonObject
    {
        ["examples"] = new JsonObject(Embedded("examples/").Select(file => KeyValuePair.Create(Path.GetFileNameWithoutExtension(file.Key), JsonNode.Parse(file.Value)))),
        ["checks"] = new JsonObject(CheckKinds.All.Select(kind => CheckKinds.Find(kind.Id, kind.OnlyIn)!).Distinct().Select(kind =>
            KeyValuePair.Create(kind.OnlyIn is null ? kind.Id : $"{kind.OnlyIn}/{kind.Id}", (JsonNode?)new JsonArray(kind.Name.Ja, kind.Name.En)))),
    }.WriteTo(json));

    private static IEnumerable<KeyValuePair<string, byte[]>> Embedded(string folder)
    {
        var assembly = typeof(PortalFunctions).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal)).Order(StringComparer.Ordinal))
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            yield return KeyValuePair.Create(name[folder.Length..], BinaryData.FromStream(stream).ToArray());
        }
    }
}
