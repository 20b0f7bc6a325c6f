using System.Net;
using System.Security.Cryptography;
using System.Text;
using Azure.Core;
using BracketFunctions.Functions;
using BracketFunctions.Functions.Http;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using DurableTask.AzureStorage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Cli.Hosting;

/// <summary>Stands in for the Functions host: it routes requests and messages to the app's own methods, and decides nothing.</summary>
internal sealed class LocalHost(WebApplication web, IHost queues, DurableEngine durable) : IAsyncDisposable
{
    private static readonly Problem Unauthorized = new(401, "unauthorized", new("キーが必要です", "A key is needed"), new(
        $"関数キーを {ServiceClient.KeyHeader} ヘッダーで送ってください。", $"Send the function key in the {ServiceClient.KeyHeader} header."));

    /// <param name="identity">The same each time that this host starts, and no other host's.</param>
    public static async Task<LocalHost> StartAsync(int port, string key, string connectionString, string identity)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddJsonFile("host.json").AddEnvironmentVariables().AddInMemoryCollection([new(StorageSettings.Name, connectionString)]);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Logging.AddSimpleConsole(console => console.SingleLine = true).SetMinimumLevel(LogLevel.Warning)
            .AddFilter(nameof(BracketFunctions), LogLevel.Information)
            .AddFilter("Azure.Core", LogLevel.Error) // It warns of every blob that is looked for and not there.
            .AddConfiguration(builder.Configuration.GetSection("Logging"));
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, OwnedLifetime>().AddBracketFunctions(builder.Configuration, $"http://127.0.0.1:{port}");

        builder.Services.AddSingleton<DurableTaskClient>(services => new LocalDurableClient(Engine(services, StorageAccount.Tuned)));

        var web = builder.Build();
        foreach (var function in FunctionMethod.All)
        {
            if (function.Trigger is HttpTriggerAttribute trigger)
            {
                web.MapMethods($"{JobLinks.RoutePrefix}/{trigger.Route}", trigger.Methods!, async (HttpContext context) =>
                {
                    var result = trigger.AuthLevel == AuthorizationLevel.Anonymous || HasKey(context.Request, key)
                        ? (IResult?)await function.InvokeAsync(web.Services, context.Request, name => context.Request.RouteValues[name])
                        : Reply.Of(Unauthorized);
                    await result!.ExecuteAsync(context);
                });
            }
        }

        await PrepareStorageAsync(web.Services);
        var durable = new DurableEngine(Engine(web.Services, Patient), web.Services);
        await durable.StartAsync();
        var host = new LocalHost(web, QueueListeners.Build(web.Services, web.Configuration), durable);
        await host.StartAsync();
        return host;

        AzureStorageOrchestrationService Engine(IServiceProvider services, Func<ClientOptions, ClientOptions> tune) =>
            DurableEngine.ServiceFor(connectionString, identity, tune, builder.Configuration, services.GetRequiredService<ILoggerFactory>());
    }

    /// <summary>
    /// Tries each call until storage is back. When a call fails, the queue listener ends its process, and the Durable Task worker never again takes the
    /// message that it had in hand. Azure has other instances, and restarts this one; here there may be neither.
    /// </summary>
    public static ClientOptions Patient(ClientOptions options)
    {
        var retry = StorageAccount.Tuned(options).Retry;
        (retry.Mode, retry.Delay, retry.MaxRetries) = (RetryMode.Fixed, TimeSpan.FromSeconds(1), int.MaxValue - 1);
        return options;
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(web.StopAsync(), queues.StopAsync(), durable.DisposeAsync().AsTask());
        queues.Dispose();
        await web.DisposeAsync();
    }

    // Hashed first, so that the comparison takes as long whatever the lengths.
    private static bool HasKey(HttpRequest request, string key) => CryptographicOperations.FixedTimeEquals(
        SHA256.HashData(Encoding.UTF8.GetBytes(request.Headers[ServiceClient.KeyHeader].FirstOrDefault() ?? request.Query["code"].ToString())),
        SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    private static async Task PrepareStorageAsync(IServiceProvider services)
    {
        try
        {
            await services.GetRequiredService<StorageAccount>().PrepareAsync();
        }
        catch (Exception failure) when (failure is StorageUnavailableException or FormatException or ArgumentException or Azure.RequestFailedException)
        {
            throw new CommandException(new(
                "ストレージに接続できません。--storage の接続文字列と、ストレージが起動しているかを確認してください。",
                "Storage cannot be reached. Check the connection string given with --storage, and that the storage is running."));
        }
    }

    private Task StartAsync() => Task.WhenAll(queues.StartAsync(), web.StartAsync());
}

/// <summary>The command handles Ctrl+C itself, so that the host stops before its storage does.</summary>
internal sealed class OwnedLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
