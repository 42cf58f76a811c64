# A sandbox market with each part in a container of its own.
#
#   docker compose up --detach --scale worker=2
#   docker compose exec api cat /data/tokens.json
name: linepack

x-password: &password ${POSTGRES_PASSWORD:-linepack}

x-health: &health
  interval: 5s
  timeout: 5s
  retries: 12
  start_period: 60s

x-linepack: &linepack
  build: .
  init: true
  stop_grace_period: 30s
  environment:
    DATABASE_URL: postgres://linepack:${POSTGRES_PASSWORD:-linepack}@postgres:5432/linepack
    TEMPORAL_ADDRESS: temporal:7233
    TEMPORAL_UI_URL: http://127.0.0.1:8233

x-temporal-tools: &temporal-tools
  image: temporalio/admin-tools:1.32.0
  entrypoint: [sh]
  volumes:
    - ./docker:/scripts:ro

services:
  postgres:
    image: postgres:18.7
    restart: unless-stopped
    # Temporal's pools and every worker's share this server.
    command: [postgres, -c, max_connections=300]
    shm_size: 256mb
    environment:
      POSTGRES_USER: linepack
      POSTGRES_PASSWORD: *password
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale-provider=builtin --locale=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      <<: *health
      # Over TCP, since the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=linepack]

  temporal-schema:
    <<: *temporal-tools
    command: [/scripts/temporal-schema.sh]
    environment:
      SQL_PLUGIN: postgres12
      SQL_HOST: postgres
      SQL_PORT: "5432"
      SQL_USER: linepack
      SQL_PASSWORD: *password
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.32.0
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: linepack
      POSTGRES_PWD: *password
      BIND_ON_IP: 0.0.0.0
      # Fixed for good at the first start. The image's default, 4, suits only development.
      NUM_HISTORY_SHARDS: "512"
      DYNAMIC_CONFIG_FILE_PATH: config/dynamicconfig/linepack.yaml
    volumes:
      - ./docker/temporal-dynamic-config.yaml:/etc/temporal/config/dynamicconfig/linepack.yaml:ro
    ports:
      - 127.0.0.1:7233:7233
    healthcheck:
      <<: *health
      test: [CMD-SHELL, nc -w 1 127.0.0.1 7233 </dev/null]
    depends_on:
      temporal-schema: { condition: service_completed_successfully }

  temporal-namespace:
    <<: *temporal-tools
    command: [/scripts/temporal-namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    image: temporalio/ui:2.54.1
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_DISABLE_NEWS_FETCH: "true"
    ports:
      - 127.0.0.1:8233:8080
    healthcheck:
      <<: *health
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/healthz"]
    depends_on:
      temporal: { condition: service_healthy }

  migrate:
    <<: *linepack
    command: [migrate, --sandbox]
    depends_on:
      postgres: { condition: service_healthy }
      temporal-namespace: { condition: service_completed_successfully }

  api:
    <<: *linepack
    restart: unless-stopped
    command: [server, --host, 0.0.0.0, --port, "4600", --sftp-port, "4622", --data-dir, /data]
    volumes:
      - data:/data
    ports:
      - 127.0.0.1:4600:4600
      - 127.0.0.1:4622:4622
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4600/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
    depends_on:
      migrate: { condition: service_completed_successfully }

  worker:
    <<: *linepack
    restart: unless-stopped
    command: [worker, --health-port, "4601"]
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4601/healthz').then((r) => process.exit(r.ok ? 0 : 1))"]
    depends_on:
      migrate: { condition: service_completed_successfully }

volumes:
  data:
  postgres:
