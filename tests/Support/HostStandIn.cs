using System.Buffers.Binary;
using System.Diagnostics;
using System.Net;
using System.Threading.Channels;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.DurableTask.Protobuf;

namespace BracketFunctions.Tests.Support;

/// <summary>The Functions host's end of a worker's gRPC stream, on loopback. Messages are the worker's own types, written here as JSON.</summary>
internal sealed class HostStandIn : IAsyncDisposable
{
    private static readonly MessageDescriptor Streaming = (MessageDescriptor)Type
        .GetType("Microsoft.Azure.Functions.Worker.Grpc.Messages.StreamingMessage, Microsoft.Azure.Functions.Worker.Grpc", throwOnError: true)!.GetProperty("Descriptor")!.GetValue(null)!;

    private readonly Channel<IMessage> outgoing = Channel.CreateUnbounded<IMessage>();
    private readonly Channel<JsonNode> incoming = Channel.CreateUnbounded<JsonNode>();
    private readonly WebApplication web;
    private readonly int port = Service.FreePorts();
    private Process? worker;
    private Task<string[]>? output;

    public HostStandIn()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Limits.MinRequestBodyDataRate = null;
            kestrel.Listen(IPAddress.Loopback, port, listen => listen.Protocols = HttpProtocols.Http2);
        });
        web = builder.Build();
        web.Run(AnswerAsync);
    }

    public string Url => $"http://127.0.0.1:{port}";

    /// <summary>What the worker has logged as an error.</summary>
    public List<string> Errors { get; } = [];

    /// <summary>The orchestrations that the worker's durable client has asked for.</summary>
    public List<CreateInstanceRequest> Started { get; } = [];

    public async Task StartWorkerAsync(string folder, params (string Name, string Value)[] settings)
    {
        await web.StartAsync();
        var start = Programs.Dotnet(
            Path.Combine(folder, "BracketFunctions.Functions.dll"), "--functions-uri", Url, "--functions-worker-id", "worker", "--functions-request-id", "start", "--functions-grpc-max-message-length", "134217728");
        (start.WorkingDirectory, start.Environment["FUNCTIONS_APPLICATION_DIRECTORY"]) = (folder, folder);
        Array.ForEach(settings, setting => start.Environment[setting.Name] = setting.Value);
        worker = Process.Start(start)!;
        output = Task.WhenAll(worker.StandardError.ReadToEndAsync(), worker.StandardOutput.ReadToEndAsync());
        await ReceiveAsync("startStream");
    }

    /// <summary>Sends a request, and gives its response once that says that it succeeded.</summary>
    public async Task<JsonNode> AskAsync(string request, JsonObject body, string response)
    {
        await outgoing.Writer.WriteAsync(Streaming.Parser.ParseJson(new JsonObject { [request] = body }.ToJsonString()));
        var answer = await ReceiveAsync(response);
        Assert.True((string?)answer["result"]!["status"] == "Success", answer.ToJsonString());
        return answer;
    }

    public async ValueTask DisposeAsync()
    {
        worker?.Kill();
        outgoing.Writer.Complete();
        await web.DisposeAsync();
    }

    private static async Task<byte[]> ReadFrameAsync(Stream stream)
    {
        var head = new byte[5];
        await stream.ReadExactlyAsync(head);
        var body = new byte[BinaryPrimitives.ReadInt32BigEndian(head.AsSpan(1))];
        await stream.ReadExactlyAsync(body);
        return body;
    }

    private static async Task WriteFrameAsync(Stream stream, IMessage message)
    {
        byte[] frame = [0, 0, 0, 0, 0, .. message.ToByteArray()];
        BinaryPrimitives.WriteInt32BigEndian(frame.AsSpan(1), frame.Length - 5);
        await stream.WriteAsync(frame);
        await stream.FlushAsync();
    }

    private Task<JsonNode> ReceiveAsync(string type) => Programs.EventuallyAsync(async () =>
    {
        while (incoming.Reader.TryRead(out var message))
        {
            Errors.AddRange((string?)message["rpcLog"]?["level"] == "Error" ? [message.ToJsonString()] : []);
            if (message[type] is { } wanted)
            {
                return wanted;
            }
        }

        return worker!.HasExited ? throw new InvalidOperationException($"The worker ended with {worker.ExitCode}: {string.Concat(await output!)}{string.Concat(Errors)}") : null;
    });

    private async Task AnswerAsync(HttpContext context)
    {
        context.Response.ContentType = "application/grpc";
        await context.Response.StartAsync();
        if (context.Request.Path.Value!.EndsWith("/StartInstance", StringComparison.Ordinal))
        {
            Started.Add(CreateInstanceRequest.Parser.ParseFrom(await ReadFrameAsync(context.Request.Body)));
            await WriteFrameAsync(context.Response.Body, new CreateInstanceResponse { InstanceId = Started[^1].InstanceId });
        }
        else
        {
            Errors.AddRange((await Task.WhenAny(ListenAsync(), SpeakAsync())).Exception is { } failure ? [$"{failure}"] : []);
        }

        context.Response.AppendTrailer("grpc-status", "0");

        async Task ListenAsync()
        {
            while (true)
            {
                await incoming.Writer.WriteAsync(JsonNode.Parse(JsonFormatter.Default.Format(Streaming.Parser.ParseFrom(await ReadFrameAsync(context.Request.Body))))!);
            }
        }

        async Task SpeakAsync()
        {
            await foreach (var message in outgoing.Reader.ReadAllAsync())
            {
                await WriteFrameAsync(context.Response.Body, message);
            }
        }
    }
}
