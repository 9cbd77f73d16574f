using Microsoft.Extensions.DependencyInjection;
using RcAnalysis.Sweeps.Jobs;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Sweeps;

internal static class SweepServices
{
    public static IServiceCollection AddSweeps(this IServiceCollection services, Func<Database> openDatabase, int workers)
    {
        services.AddSingleton(TimeProvider.System).AddSingleton(_ => openDatabase())
            .AddSingleton<SweepStore>().AddSingleton<ChunkLedger>().AddSingleton<PlanCache>()
            .AddSingleton<ChunkSolver>().AddSingleton<ChunkJob>().AddSingleton<Dispatcher>()
            .AddSingleton<SweepCatalog>().AddSingleton<ResultReader>()
            .AddHostedService<Housekeeper>().AddHostedService(provider => provider.GetRequiredService<Dispatcher>());
        return workers == 0 ? services : services.AddHostedService(provider => ActivatorUtilities.CreateInstance<WorkerPool>(provider, workers));
    }
}
