# The bot and a Redis that persists. Put the tokens in .env, then: docker compose up -d --build
services:
  bot:
    build: .
    env_file: .env
    environment:
      REDIS_URL: redis://redis:6379
      HTTP_ADDR: ":8080"
    # For STOCK_FILE=/stock/stock.csv. Mount the folder: a mounted file would not follow an export that replaces it.
    # volumes:
    #   - ./stock:/stock:ro
    #   - ./logo.png:/logo.png:ro # for DISTRIBUTOR_LOGO=/logo.png
    ports:
      - "127.0.0.1:8080:8080"
    depends_on:
      redis:
        condition: service_healthy
    read_only: true
    restart: unless-stopped
    stop_grace_period: 30s

  redis:
    image: redis:7
    # An acknowledged message is on disk, and nothing is evicted.
    command: ["redis-server", "--appendonly", "yes", "--appendfsync", "always", "--maxmemory-policy", "noeviction"]
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s
    restart: unless-stopped

volumes:
  redis:
