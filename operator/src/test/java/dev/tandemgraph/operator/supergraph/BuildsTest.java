package dev.tandemgraph.operator.supergraph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tandemgraph.api.stored.Revision;
import dev.tandemgraph.api.supergraph.Build;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.batch.v1.JobSpec;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuildsTest {
  private static final String POD =
      "{containers: [{name: app, image: 'app:1'}], initContainers: [{name: init, image: 'init:1'}]}";

  @Test
  void onlyImagesTellTwoEnvironmentsPodsApart() {
    Build build = build("staging", POD, null);

    assertThat(
            build(
                "production",
                POD.replace(
                    "name: app",
                    "name: main, env: [{name: A, value: b}], resources: {limits: {cpu: 2}}"),
                null))
        .isEqualTo(build);
    assertThat(build("staging", POD, "{containers: [{image: 'app:1'}]}")).isEqualTo(build);
    assertThat(
            List.of(
                build("staging", POD.replace("app:1", "app:2"), null),
                build("staging", POD.replace("init:1", "init:2"), null),
                build("staging", POD, "{containers: [{image: 'migrate:1'}]}")))
        .noneMatch(build::sameAs);
  }

  @Test
  void withoutPodsTheSchemaIsTheBuild() {
    var staging = new Revision("staging", "a", null, "http://one", null, null);
    var production = new Revision("production", "a", null, "http://two", null, null);

    assertThat(Builds.buildOf(staging, "s").sameAs(Builds.buildOf(production, "s"))).isTrue();
    assertThat(Builds.buildOf(staging, "s").sameAs(Builds.buildOf(staging, "t"))).isFalse();
  }

  @Test
  void aSchemasLayoutDoesNotCount() {
    String digest = Builds.digestOf("type Query { \"a b\" a(x: Int = 1): ID b: ID }");

    assertThat(
            Builds.digestOf(
                "# Comment\r\ntype Query {\r\n  \"\"\"a b\"\"\"\n a(x:Int=1):ID, b:ID\n}\n"))
        .isEqualTo(digest);
    assertThat(
            Stream.of(
                    "\"a  b\" a(x: Int = 1): ID b: ID",
                    "\"a b\" a(x: Int = 2): ID b: ID",
                    "\"a b\" a(x: Int = 1): IDb: ID",
                    "\"a b\" a(x: Int = 1): ID! b: ID",
                    "\"unended")
                .map(fields -> Builds.digestOf("type Query { " + fields + " }")))
        .doesNotContain(digest);
  }

  private static Build build(String namespace, String pod, String job) {
    var yaml = new KubernetesSerialization();
    var pods =
        new Revision.Pods(
            4000,
            "/graphql",
            yaml.unmarshal("spec: " + pod, PodTemplateSpec.class),
            job == null ? null : yaml.unmarshal("template: {spec: " + job + "}", JobSpec.class),
            Map.of());
    return Builds.buildOf(new Revision(namespace, "a", null, null, pods, null), "schema");
  }
}
