# make build && docker build -t tandem:0.1.0 cli
ARG BASE=docker.io/library/eclipse-temurin:17-jre
FROM $BASE
COPY target/tandem.jar /app/tandem.jar
# The C library would keep up to eight heaps for each core.
ENV MALLOC_ARENA_MAX=2
USER 65532:65532
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=55", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData", "-jar", "/app/tandem.jar"]
