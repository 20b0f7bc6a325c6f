using Azure;
using Azure.Core;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using Polly;
using Polly.CircuitBreaker;
using Polly.Retry;
using Polly.Timeout;

namespace BracketFunctions.Functions.Storage;

/// <summary>Storage did not answer in time, or has been failing and is being left alone.</summary>
internal sealed class StorageUnavailableException(Exception cause) : Exception("Storage is unavailable.", cause);

/// <summary>
/// The storage clients, and the policy that every call goes through. The SDK alone retries passing faults. Polly adds what it lacks:
/// a deadline over all its attempts, a circuit breaker, and one more try after creating a container or queue that is missing.
/// </summary>
internal sealed class StorageAccount
{
    public static readonly TimeSpan BreakDuration = TimeSpan.FromSeconds(5);

    /// <summary>As a message's time to live.</summary>
    public static readonly TimeSpan Forever = TimeSpan.FromSeconds(-1);

    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(20);

    private readonly BlobServiceClient blobs;
    private readonly QueueServiceClient queues;
    private readonly ResiliencePipeline pipeline;

    public StorageAccount(StorageSettings settings)
    {
        var (forBlobs, forQueues, forTables) = (Tuned(new BlobClientOptions()), Tuned(new QueueClientOptions()), Tuned(new TableClientOptions()));
        blobs = settings.Connect<BlobServiceClient>("blob", text => new(text, forBlobs), (address, credential) => new(address, credential, forBlobs));
        queues = settings.Connect<QueueServiceClient>("queue", text => new(text, forQueues), (address, credential) => new(address, credential, forQueues));
        Index = settings.Connect<TableServiceClient>("table", text => new(text, forTables), (address, credential) => new(address, credential, forTables)).GetTableClient(StorageNames.Index);
        pipeline = new ResiliencePipelineBuilder()
            .AddCircuitBreaker(new CircuitBreakerStrategyOptions
            {
                ShouldHandle = new PredicateBuilder().Handle<Exception>(IsOutage),
                FailureRatio = 0.5,
                MinimumThroughput = 5,
                BreakDuration = BreakDuration,
            })
            .AddTimeout(Deadline)
            .AddRetry(new RetryStrategyOptions
            {
                ShouldHandle = new PredicateBuilder().Handle<RequestFailedException>(failure => failure.ErrorCode is "ContainerNotFound" or "QueueNotFound" or "TableNotFound"),
                MaxRetryAttempts = 1,
                Delay = TimeSpan.Zero,
                OnRetry = retry => new ValueTask(CreateAllAsync(retry.Context.CancellationToken)),
            })
            .Build();
    }

    public TableClient Index { get; }

    public static T Tuned<T>(T options)
        where T : ClientOptions
    {
        (options.Retry.MaxRetries, options.Retry.Delay, options.Retry.NetworkTimeout) = (3, TimeSpan.FromMilliseconds(200), TimeSpan.FromSeconds(10));
        return options;
    }

    public BlobContainerClient Container(string name) => blobs.GetBlobContainerClient(name);

    public QueueClient Queue(string name) => queues.GetQueueClient(name);

    /// <exception cref="StorageUnavailableException">The call may or may not have taken effect.</exception>
    public async Task<T> CallAsync<T>(Func<CancellationToken, Task<T>> call)
    {
        try
        {
            return await pipeline.ExecuteAsync(async cancellation => await call(cancellation));
        }
        catch (Exception failure) when (failure is BrokenCircuitException || IsOutage(failure))
        {
            throw new StorageUnavailableException(failure);
        }
    }

    /// <summary>Creates the containers and queues that callers write to, so that they are there before the first job.</summary>
    public Task PrepareAsync() => CallAsync(async cancellation =>
    {
        await CreateAllAsync(cancellation);
        return true;
    });

    /// <summary>Tells an outage, which will pass, from a fault that only one job meets.</summary>
    public async Task<bool> IsUpAsync()
    {
        try
        {
            await CallAsync(cancellation => Container(StorageNames.Checks).GetPropertiesAsync(cancellationToken: cancellation));
            await CallAsync(async cancellation => await Index.QueryAsync<TableEntity>(maxPerPage: 1, cancellationToken: cancellation).AnyAsync(cancellation));
            return true;
        }
        catch (StorageUnavailableException)
        {
            return false;
        }
    }

    private static bool IsOutage(Exception failure) => failure is TimeoutRejectedException or TaskCanceledException or IOException or AggregateException
        or RequestFailedException { Status: 0 or 408 or 429 or >= 500 };

    private Task CreateAllAsync(CancellationToken cancellation) => Task.WhenAll(
    [
        .. StorageNames.Containers.Select(name => Container(name).CreateIfNotExistsAsync(cancellationToken: cancellation)),
        .. StorageNames.Queues.Select(name => Queue(name).CreateIfNotExistsAsync(cancellationToken: cancellation)),
        Index.CreateIfNotExistsAsync(cancellation),
    ]);
}
