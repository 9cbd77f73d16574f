# POSTGRES_PASSWORD=... RCANALYSIS_API_KEYS=name:key docker compose up --build --scale worker=4
# Each process takes at most 8 of PostgreSQL's 100 connections, so there is room for 11 workers.
x-rcanalysis: &rcanalysis
  build:
    context: .
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    postgres:
      condition: service_healthy

x-store: &store
  RCANALYSIS_POSTGRES: Host=postgres;Database=rcanalysis;Username=rcanalysis
  PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: rcanalysis
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes:
      - sweeps:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, rcanalysis]
      interval: 2s
      retries: 30

  server:
    <<: *rcanalysis
    command: [serve, --workers, "0"]
    environment:
      <<: *store
      RCANALYSIS_API_KEYS: ${RCANALYSIS_API_KEYS:?Set RCANALYSIS_API_KEYS to name:key}
      RCANALYSIS_ADMINS: ${RCANALYSIS_ADMINS:-}
    ports:
      - 127.0.0.1:8080:8080
      - 127.0.0.1:8081:8081

  worker:
    <<: *rcanalysis
    command: [worker]
    environment: *store

volumes:
  sweeps:
