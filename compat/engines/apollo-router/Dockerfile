# For the local cluster only: Apollo Router is under the Elastic License 2.0, and is never published.
ARG BASE=docker.io/library/debian:stable-slim
FROM $BASE
COPY dist /dist
ENV APOLLO_TELEMETRY_DISABLED=true SSL_CERT_FILE=/dist/ca-certificates.crt
USER 65532:65532
ENTRYPOINT ["/dist/router"]
