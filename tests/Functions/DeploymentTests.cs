using System.Text.RegularExpressions;
using Azure.Core;
using BracketFunctions.Cli.Hosting;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Configuration;

namespace BracketFunctions.Tests.Functions;

/// <summary>What only Azure would otherwise find out.</summary>
public partial class DeploymentTests
{
    private static readonly string Bicep = string.Concat(Directory.GetFiles(Repository.PathOf("infra"), "*.bicep").Select(File.ReadAllText));

    [Fact]
    public void The_Bicep_makes_the_containers_queues_and_table_that_the_code_uses()
    {
        Assert.Equal(StorageNames.Containers, ListIn("containers"));
        Assert.Equal(StorageNames.Queues, ListIn("queues"));
        Assert.Equal([StorageNames.Index], ListIn("tables"));
        Assert.All(StorageNames.Queues.Where(queue => queue.EndsWith("-poison", StringComparison.Ordinal)), queue => Assert.Contains($"message contains \"{queue}\"", Bicep));

        static IEnumerable<string> ListIn(string variable) => Regex.Match(Bicep, $@"var {variable} = \[(.*?)\]", RegexOptions.Singleline).Groups[1].Value.Split('\'').Where((_, i) => i % 2 == 1);
    }

    [Fact]
    public void The_Biceps_settings_reach_storage_by_identity()
    {
        var settings = Setting().Matches(Bicep).ToDictionary(match => match.Groups[1].Value.Replace("__", ":", StringComparison.Ordinal), match => (string?)match.Groups[2].Value.Trim('\''));
        Assert.Contains(JobLinks.Setting, settings.Keys);
        Assert.All(["blob", "queue", "table"], service => Assert.NotNull(settings[$"{StorageSettings.Name}:{StorageSettings.AddressKey(service)}"]));
        settings.Keys.Where(key => key.EndsWith("Uri", StringComparison.Ordinal)).ToList().ForEach(key => settings[key] = "https://store.example/");

        var asked = new List<IConfiguration>();
        var account = new StorageAccount(new StorageSettings(new ConfigurationBuilder().AddInMemoryCollection(settings).Build(), identity =>
        {
            asked.Add(identity);
            return DelegatedTokenCredential.Create((_, _) => default);
        }));
        Assert.Equal("https://store.example/checks", $"{account.Container(StorageNames.Checks).Uri}");
        Assert.Equal(StorageSettings.ManagedIdentity, Assert.Single(asked)[StorageSettings.CredentialKey]);
        Assert.NotNull(asked[0][StorageSettings.ClientIdKey]);
    }

    [Fact]
    public void A_connection_string_builds_no_credential_and_no_setting_names_what_is_missing()
    {
        Assert.Equal("devstoreaccount1", Account(("AzureWebJobsStorage", "UseDevelopmentStorage=true"), ("AzureWebJobsStorage:accountName", "other")).Queue("q").AccountName);
        Assert.Contains("AzureWebJobsStorage__accountName", Assert.Throws<InvalidOperationException>(() => Account()).Message);

        static StorageAccount Account(params (string Key, string? Value)[] settings) => new(new StorageSettings(
            new ConfigurationBuilder().AddInMemoryCollection(settings.ToDictionary()).Build(), _ => throw new NotSupportedException("A credential was built.")));
    }

    /// <summary>Azure takes the first route that matches, where Kestrel takes the closest; and it binds a parameter only by a name in the route.</summary>
    [Fact]
    public void The_local_host_accepts_no_route_that_Azure_would_take_differently()
    {
        var routes = FunctionMethod.All.Where(function => function.Trigger is HttpTriggerAttribute).Select(function =>
            (function.Method, Verb: ((HttpTriggerAttribute)function.Trigger).Methods!.Single(), Segments: ((HttpTriggerAttribute)function.Trigger).Route!.Split('/'))).ToList();
        Assert.All(routes, route =>
        {
            Assert.DoesNotMatch("^(admin|runtime)", route.Segments[0]);
            Assert.Single(routes, other => other.Verb == route.Verb && other.Segments.Length == route.Segments.Length
                && other.Segments.Zip(route.Segments).All(pair => pair.First == pair.Second || pair.First[0] == '{' || pair.Second[0] == '{'));
            Assert.Equal(
                route.Segments.Where(segment => segment[0] == '{').Select(segment => $"String {segment[1..^1]}"),
                route.Method.GetParameters().Where(parameter => !parameter.CustomAttributes.Any()).Select(parameter => $"{parameter.ParameterType.Name} {parameter.Name}"));
        });
        Assert.Equal(JobLinks.RoutePrefix, (string?)JsonNode.Parse(File.ReadAllText(Repository.PathOf("host.json")))!["extensions"]!["http"]!["routePrefix"]);
    }

    [GeneratedRegex(@"\b(AzureWebJobsStorage\w*|Bracket[A-Z]\w+): (\S+)")]
    private static partial Regex Setting();
}
