namespace BracketFunctions.Functions;

/// <summary>
/// Lets as many pieces of work run as there are cores, since more would only hold more memory. Each kind of work has a gate of its own for
/// the whole process, so that one caller's check never queues behind a batch.
/// </summary>
internal sealed class CoreGate : IDisposable
{
    private readonly SemaphoreSlim free = new(Environment.ProcessorCount);

    private CoreGate()
    {
    }

    public static CoreGate Reports { get; } = new();

    public static CoreGate Chunks { get; } = new();

    public async Task<T> RunAsync<T>(Func<Task<T>> work)
    {
        await free.WaitAsync();
        try
        {
            return await work();
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();
}
