# NOT RUN: this file has not been given to Docker Compose. See docs/deployment.md.
# Settings, with POSTGRES_PASSWORD and PUBLIC_URL among them, go in deploy/.env.
name: deskhand

services:
  server:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    environment:
      DATABASE_URL: postgres://deskhand@database/deskhand
      # Beside the URL, where it would have to be percent-encoded.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in deploy/.env}
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in deploy/.env}
    # Plain HTTP, for a proxy on this machine that provides TLS.
    ports: ['127.0.0.1:4380:4380']
    volumes: ['server:/data']
    depends_on:
      database:
        condition: service_healthy
    # So that signals reach a command that has no handler for them.
    init: true
    restart: unless-stopped
    stop_grace_period: 60s

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: deskhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      # Over TCP, which the temporary server of the first start does not answer.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=deskhand']
      interval: 5s
    restart: unless-stopped

volumes:
  server:
  database:
