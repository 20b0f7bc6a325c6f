using Azure.Core;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using DurableTask.AzureStorage;
using DurableTask.Core;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Worker.Shims;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Cli.Hosting;

/// <summary>Runs the app's orchestrators and activities on the Durable Task engine that Azure uses, over the same storage.</summary>
internal sealed class DurableEngine : IAsyncDisposable
{
    private readonly TaskHubWorker worker;

    public DurableEngine(AzureStorageOrchestrationService service, IServiceProvider app)
    {
        var logs = app.GetRequiredService<ILoggerFactory>();
        var shims = new DurableTaskShimFactory(null, logs);
        worker = new TaskHubWorker(service, logs) { ErrorPropagationMode = ErrorPropagationMode.UseFailureDetails };
        foreach (var function in FunctionMethod.All)
        {
            var task = new FunctionTask(function, app);
            _ = function.Trigger switch
            {
                OrchestrationTriggerAttribute => worker.AddTaskOrchestrations(new Named<TaskOrchestration>(function.Name, () => shims.CreateOrchestration(function.Name, task))),
                ActivityTriggerAttribute => worker.AddTaskActivities(new Named<TaskActivity>(function.Name, () => shims.CreateActivity(function.Name, task))),
                _ => worker,
            };
        }
    }

    /// <summary>Set for a few hosts: after a kill, the same worker id takes its own lease back, or another does soon, and lost work reappears in seconds.</summary>
    /// <param name="tune">Sets how a client retries.</param>
    public static AzureStorageOrchestrationService ServiceFor(
        string connectionString, string workerId, Func<ClientOptions, ClientOptions> tune, IConfiguration configuration, ILoggerFactory logs) => new(new AzureStorageOrchestrationServiceSettings
        {
            LoggerFactory = logs,
            StorageAccountClientProvider = new StorageAccountClientProvider(
            StorageServiceClientProvider.ForBlob(connectionString, (BlobClientOptions)tune(new BlobClientOptions())),
            StorageServiceClientProvider.ForQueue(connectionString, (QueueClientOptions)tune(new QueueClientOptions())),
            StorageServiceClientProvider.ForTable(connectionString, (TableClientOptions)tune(new TableClientOptions()))),
            TaskHubName = configuration["extensions:durableTask:hubName"]!,
            MaxConcurrentTaskActivityWorkItems = configuration.GetValue<int>("extensions:durableTask:maxConcurrentActivityFunctions"),
            WorkerId = workerId,
            LeaseInterval = TimeSpan.FromSeconds(15),
            LeaseAcquireInterval = TimeSpan.FromSeconds(2),
            LeaseRenewInterval = TimeSpan.FromSeconds(3),
            PartitionCount = 1,
            UseAppLease = false,
            ControlQueueVisibilityTimeout = TimeSpan.FromSeconds(10),
            WorkItemQueueVisibilityTimeout = TimeSpan.FromSeconds(10),
            MaxQueuePollingInterval = TimeSpan.FromMilliseconds(500),
            ThrowExceptionOnInvalidDedupeStatus = true,
        });

    public async Task StartAsync()
    {
        await worker.orchestrationService.CreateIfNotExistsAsync();
        await worker.StartAsync();
    }

    // Forced, since an analysis has its checkpoint and need not be waited for.
    public async ValueTask DisposeAsync() => await worker.StopAsync(isForced: true);

    private sealed class FunctionTask(FunctionMethod function, IServiceProvider app) : ITaskOrchestrator, ITaskActivity
    {
        /// <summary>An activity's input is its trigger; an orchestrator's follows its context.</summary>
        public Type InputType => function.Method.GetParameters()[function.Trigger is ActivityTriggerAttribute ? 0 : 1].ParameterType;

        public Type OutputType => function.Method.ReturnType.GenericTypeArguments.FirstOrDefault() ?? typeof(object);

        public Task<object?> RunAsync(TaskOrchestrationContext context, object? input) => function.InvokeAsync(app, context, _ => input);

        public Task<object?> RunAsync(TaskActivityContext context, object? input) => function.InvokeAsync(app, input!);
    }

    private sealed class Named<T> : ObjectCreator<T>
    {
        private readonly Func<T> create;

        public Named(string name, Func<T> create) => (Name, Version, this.create) = (name, "", create);

        public override T Create() => create();
    }
}
