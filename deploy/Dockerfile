# From the repository's root: docker build -f deploy/Dockerfile -t ramplan .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY schemas schemas
COPY src/main src/main
RUN mvn -B -q -Dmaven.test.skip=true package

# RocksDB and OR-Tools need glibc, so not Alpine.
FROM eclipse-temurin:17-jre-noble
RUN useradd --uid 10001 --no-create-home ramplan && install -d -o ramplan /var/lib/ramplan
COPY --from=build /build/target/ramplan.jar /opt/ramplan.jar
USER 10001
# On this address the board needs RAMPLAN_HTTP_TOKEN. Health and metrics do not.
ENV RAMPLAN_HTTP_HOST=0.0.0.0 RAMPLAN_DATA_DIR=/var/lib/ramplan
VOLUME /var/lib/ramplan
EXPOSE 8080
# The other half of the memory is for RocksDB and OR-Tools.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-jar", "/opt/ramplan.jar"]
CMD ["serve"]
