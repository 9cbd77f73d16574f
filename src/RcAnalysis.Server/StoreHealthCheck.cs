using Microsoft.Extensions.Diagnostics.HealthChecks;
using RcAnalysis.Sweeps;
using RcAnalysis.Sweeps.Storage;

namespace RcAnalysis.Server;

internal sealed class StoreHealthCheck(SweepStore store) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            await store.PingAsync().WaitAsync(TimeSpan.FromSeconds(3), cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (Exception error) when (error is StoreException or TimeoutException)
        {
            return HealthCheckResult.Unhealthy(error.Message);
        }
    }
}
