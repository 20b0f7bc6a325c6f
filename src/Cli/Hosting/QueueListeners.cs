using Azure.Core;
using Azure.Storage.Queues;
using Azure.Storage.Queues.Models;
using BracketFunctions.Functions.Storage;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Extensions.Azure;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Cli.Hosting;

/// <summary>Hands messages to the app's queue functions through the same listener that Azure's host uses, set by the same host.json.</summary>
internal sealed class QueueListeners(IServiceProvider app) : ITypeLocator, IJobActivator
{
    public static IHost Build(IServiceProvider app, IConfiguration configuration)
    {
        var listeners = new QueueListeners(app);
        return new HostBuilder()
            .ConfigureWebJobs(jobs => jobs.AddAzureStorageQueues(options =>
            {
                configuration.GetSection("extensions:queues").Bind(options);
                options.MaxPollingInterval = TimeSpan.FromMilliseconds(500);
            }))
            .ConfigureAppConfiguration(builder =>
            {
                builder.Sources.Clear();
                builder.AddConfiguration(configuration);
            })
            .ConfigureServices(services => services
                .AddSingleton<ITypeLocator>(listeners)
                .AddSingleton<IJobActivator>(listeners)
                .AddSingleton<AzureComponentFactory, ConnectionStringClients>()
                .AddSingleton<IHostLifetime, OwnedLifetime>()
                .AddSingleton(app.GetRequiredService<ILoggerFactory>()))
            .Build();
    }

    // Named as the app's functions are, so that a setting such as AzureWebJobs.RecoverCheck.Disabled works as it does on Azure.
    public Task CheckFromQueue([QueueTrigger(StorageNames.Requests)] QueueMessage message) => Forward(StorageNames.Requests, message);

    public Task RecoverCheck([QueueTrigger(StorageNames.Recovery)] QueueMessage message) => Forward(StorageNames.Recovery, message);

    IReadOnlyList<Type> ITypeLocator.GetTypes() => [typeof(QueueListeners)];

    T IJobActivator.CreateInstance<T>() => (T)(object)this;

    private Task<object?> Forward(string queue, QueueMessage message) => FunctionMethod.All
        .Single(function => (function.Trigger as Microsoft.Azure.Functions.Worker.QueueTriggerAttribute)?.QueueName == queue)
        .InvokeAsync(app, message);

    /// <summary>The default factory builds a cloud credential, which probes for Azure's metadata service. This one never does.</summary>
    private sealed class ConnectionStringClients : AzureComponentFactory
    {
        public override TokenCredential CreateTokenCredential(IConfiguration configuration) => null!;

        public override object CreateClientOptions(Type optionsType, object serviceVersion, IConfiguration configuration) => LocalHost.Patient(new QueueClientOptions());

        public override object CreateClient(Type clientType, IConfiguration configuration, TokenCredential credential, object clientOptions) =>
            new QueueServiceClient(((IConfigurationSection)configuration).Value, (QueueClientOptions)clientOptions);
    }
}
