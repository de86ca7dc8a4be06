# Gusset, PostgreSQL and a TLS proxy on one machine. Copy example.env to .env first.
services:
  database:
    image: postgres:17
    # The detail of an error repeats the row that caused it, so it is kept out of the log.
    command: ["postgres", "-c", "log_error_verbosity=terse"]
    environment:
      POSTGRES_USER: gusset
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set it in docker/.env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    networks: [back]
    shm_size: 256m
    healthcheck:
      # Over TCP, because the temporary server of the first start listens only on its socket.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "gusset"]
      interval: 5s
      retries: 24
    restart: unless-stopped

  gusset:
    image: gusset:0.1.0
    build:
      context: ..
      dockerfile: docker/Dockerfile
    env_file: .env
    environment:
      GUSSET_URL: https://${SITE_HOST:?set it in docker/.env}
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://database:5432/gusset
      QUARKUS_DATASOURCE_USERNAME: gusset
      QUARKUS_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD}
      # Safe because no port is published: only the proxy, which overwrites X-Forwarded-For, can connect.
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"
    depends_on:
      database:
        condition: service_healthy
    networks: [front, back]
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 1g
    stop_grace_period: 30s
    restart: unless-stopped

  proxy:
    image: caddy:2
    environment:
      SITE_HOST: ${SITE_HOST}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    networks: [front]
    restart: unless-stopped

networks:
  front: {}
  back:
    internal: true

volumes:
  database: {}
  certificates: {}
