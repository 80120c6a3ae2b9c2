# For the local cluster, which cannot pull ghcr.io/graphql-hive/router.
ARG BASE=docker.io/library/debian:stable-slim
FROM $BASE
COPY dist /dist
ENV SSL_CERT_FILE=/dist/ca-certificates.crt
USER 65532:65532
ENTRYPOINT ["/dist/hive_router"]
