using BracketFunctions.Functions.Analyses;
using BracketFunctions.Functions.Batches;
using BracketFunctions.Functions.Http;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Queues;
using BracketFunctions.Functions.Storage;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace BracketFunctions.Functions;

/// <summary>The app's services. Azure's worker and the local host both start from here.</summary>
internal static class AppServices
{
    public const string RecoveryDelaySetting = "BracketRecoveryDelaySeconds";
    public const string AnalysesAtOnceSetting = "BracketAnalysesAtOnce";
    public const string SliceSetting = "BracketSliceSeconds";
    public const string ChunkSetting = "BracketChunkDesigns";

    /// <param name="origin">Where the host listens, if it knows.</param>
    public static IServiceCollection AddBracketFunctions(this IServiceCollection services, IConfiguration configuration, string origin = "")
    {
        var recoveryDelay = TimeSpan.FromSeconds(configuration.GetValue(RecoveryDelaySetting, 20));
        var limits = new AnalysisLimits(configuration.GetValue(AnalysesAtOnceSetting, 1), TimeSpan.FromSeconds(configuration.GetValue(SliceSetting, 120)));
        return services

            // Kestrel's own limit is 30 MB. The functions refuse what is too large themselves, with a problem document.
            .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = 2L * BatchFunctions.MaxUploadBytes)
            .AddSingleton(limits)
            .AddSingleton(new BatchLimits(configuration.GetValue(ChunkSetting, 2000)))
            .AddSingleton(TimeProvider.System)
            .AddSingleton(_ => new StorageAccount(new StorageSettings(configuration)))
            .AddSingleton(new JobLinks(configuration, origin))
            .AddSingleton<Notices>()
            .AddSingleton<CheckIndex>()
            .AddSingleton<CheckAnnouncer>()
            .AddSingleton<JobStore>()
            .AddSingleton<StudyStore>()
            .AddSingleton<StudySlices>()
            .AddSingleton<JobEndings>()
            .AddSingleton<Inbox>()
            .AddSingleton(provider => new RecoveryQueue(provider.GetRequiredService<StorageAccount>(), recoveryDelay))
            .AddSingleton<Deliveries>()
            .AddSingleton<CheckJobs>()
            .AddSingleton<BatchStore>()
            .AddSingleton<BatchJobs>()
            .AddSingleton<BatchAnalyses>()
            .AddSingleton<BatchRequests>();
    }
}
