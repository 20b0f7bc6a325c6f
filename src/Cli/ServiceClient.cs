using System.Net;
using System.Text.Json;
using BracketFunctions.Functions.Http;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using Polly;
using Polly.Retry;

namespace BracketFunctions.Cli;

/// <summary>Calls a running service. Every call is safe to repeat, a post because it carries its Operation-Id.</summary>
internal sealed class ServiceClient : IDisposable
{
    public const string KeyHeader = "x-functions-key";

    private static readonly ResiliencePipeline<HttpResponseMessage> Retries = new ResiliencePipelineBuilder<HttpResponseMessage>()
        .AddRetry(new RetryStrategyOptions<HttpResponseMessage>
        {
            ShouldHandle = new PredicateBuilder<HttpResponseMessage>().Handle<HttpRequestException>().HandleResult(response => (int)response.StatusCode is 429 or 502 or 503 or 504),
            MaxRetryAttempts = 3,
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromMilliseconds(400),
            DelayGenerator = retry => ValueTask.FromResult(retry.Outcome.Result?.Headers.RetryAfter?.Delta),
        })
        .Build();

    private readonly HttpClient http;

    public ServiceClient(string url, string? key)
    {
        const string Prefix = $"/{JobLinks.RoutePrefix}";
        var root = url.TrimEnd('/');
        if (!Uri.TryCreate($"{root}{(root.EndsWith(Prefix, StringComparison.Ordinal) ? "" : Prefix)}/", UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new CommandException(new($"--url は http:// か https:// で始めてください：{url}", $"--url must start with http:// or https://: {url}"));
        }

        // A redirect would carry the key to wherever it points.
        http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback }) { BaseAddress = address, Timeout = TimeSpan.FromMinutes(4) };
        if (key is not null)
        {
            http.DefaultRequestHeaders.Add(KeyHeader, key);
        }
    }

    /// <returns>The job; or, if the input was not accepted, the problem.</returns>
    public async Task<(bool Accepted, JsonElement Body)> PostAsync(string collection, JobId id, ReadOnlyMemory<byte> input, string contentType, CancellationToken cancellation)
    {
        using var response = await SendAsync(
            () => new HttpRequestMessage(HttpMethod.Post, collection)
            {
                Content = new ReadOnlyMemoryContent(input) { Headers = { ContentType = new(contentType) } },
                Headers = { { JobReplies.OperationIdHeader, id.Value } },
            },
            cancellation);
        var refused = (int)response.StatusCode is 400 or 413 or 422 && response.Content.Headers.ContentType?.MediaType == Problem.ContentType;
        return (!refused, JsonElement.Parse(await (refused ? response : Checked(response)).Content.ReadAsByteArrayAsync(cancellation)));
    }

    public async Task<byte[]> GetAsync(string path, CancellationToken cancellation)
    {
        using var response = await SendAsync(() => new HttpRequestMessage(HttpMethod.Get, path), cancellation);
        return await Checked(response).Content.ReadAsByteArrayAsync(cancellation);
    }

    /// <summary>Streams a file of any size.</summary>
    public async Task DownloadAsync(string path, Stream target, CancellationToken cancellation)
    {
        using var response = await SendAsync(() => new HttpRequestMessage(HttpMethod.Get, path), cancellation, HttpCompletionOption.ResponseHeadersRead);
        await Checked(response).Content.CopyToAsync(target, cancellation);
    }

    /// <returns>The job, once it has ended.</returns>
    public async Task<JsonElement> WaitAsync(string collection, JobId id, JsonElement job, CancellationToken cancellation)
    {
        using var bar = new ProgressBar(id.Value);
        while (job.GetProperty("status").GetString() is "NotStarted" or "Running")
        {
            bar.Show(job.GetProperty("progress").GetDouble());
            await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            job = JsonElement.Parse(await GetAsync($"{collection}/{id}", cancellation));
        }

        return job;
    }

    public void Dispose() => http.Dispose();

    private HttpResponseMessage Checked(HttpResponseMessage response) => response.IsSuccessStatusCode ? response : throw new CommandException(
        response.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden
            ? new("サービスがキーを受け付けませんでした。--key を確認してください。", "The service did not accept the key. Check --key.")
            : new($"{http.BaseAddress} が HTTP {(int)response.StatusCode} を返しました。", $"{http.BaseAddress} answered with HTTP {(int)response.StatusCode}."));

    private async Task<HttpResponseMessage> SendAsync(Func<HttpRequestMessage> request, CancellationToken cancellation, HttpCompletionOption wait = HttpCompletionOption.ResponseContentRead)
    {
        try
        {
            return await Retries.ExecuteAsync(async token => await http.SendAsync(request(), wait, token), cancellation);
        }
        catch (Exception failure) when (failure is HttpRequestException or TaskCanceledException)
        {
            throw new CommandException(new(
                $"{http.BaseAddress} に接続できません。サービスが起動しているか確認してください：{failure.Message}",
                $"{http.BaseAddress} cannot be reached. Is the service running? {failure.Message}"));
        }
    }
}
