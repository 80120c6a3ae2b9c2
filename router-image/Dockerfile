# npm ci && npm run build && docker build -t tandem-router:0.1.0 .
ARG BASE=docker.io/library/node:24-slim
FROM $BASE
COPY dist /app
ENV NODE_ENV=production
USER 65532:65532
EXPOSE 4000 4001 9090
ENTRYPOINT ["node", "/app/main.js"]
