# From the repository's root: docker build -f deploy/Dockerfile -t rcanalysis .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
# Without a repository in the context, as in a worktree, pass --build-arg COMMIT=$(git rev-parse HEAD).
ARG COMMIT
RUN dotnet publish src/RcAnalysis.Cli -c Release -o /app -p:SourceRevisionId="${COMMIT:-$(sh deploy/commit)}"

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install -d -o 1654 -g 1654 /data
# The base image's unprivileged user, by number so that Kubernetes can tell that it is not root.
USER 1654
ENV RCANALYSIS_LISTEN=0.0.0.0 RCANALYSIS_DATA=/data RCANALYSIS_LOG_FORMAT=json ASPNETCORE_HTTP_PORTS=""
VOLUME /data
EXPOSE 8080 8081
ENTRYPOINT ["dotnet", "/app/rcanalysis.dll"]
CMD ["serve"]
