using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using RcAnalysis.Sweeps.Jobs;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps;

internal static class SweepServices
{
    public static IServiceCollection AddSweeps(
        this IServiceCollection services,
        Func<ILogger, Database> openDatabase,
        int workers
    )
    {
        Database Open(IServiceProvider provider)
        {
            ILoggerFactory loggers = provider.GetRequiredService<ILoggerFactory>();
            HangfireLog.Connect(loggers);
            return openDatabase(loggers.CreateLogger<Database>());
        }
        services
            .AddSingleton(TimeProvider.System)
            .AddSingleton(Open)
            .AddSingleton<SweepStore>()
            .AddSingleton<SweepPoller>()
            .AddSingleton<ChunkLedger>()
            .AddSingleton<PlanCache>()
            .AddSingleton<ChunkSolver>()
            .AddSingleton<ChunkJob>()
            .AddSingleton<Dispatcher>()
            .AddSingleton<SweepCatalog>()
            .AddSingleton<ResultReader>()
            .AddHostedService<Housekeeper>()
            .AddHostedService(provider => provider.GetRequiredService<Dispatcher>());
        return workers == 0
            ? services
            : services.AddHostedService(provider => ActivatorUtilities.CreateInstance<WorkerPool>(provider, workers));
    }
}
