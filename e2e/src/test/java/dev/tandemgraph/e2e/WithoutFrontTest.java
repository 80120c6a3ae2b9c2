package dev.tandemgraph.e2e;

import org.junit.jupiter.api.Tag;

@Tag("soak")
class WithoutFrontTest extends WithoutFrontScenarios {
  WithoutFrontTest(Sandbox sandbox) {
    super(
        sandbox,
        Engine.APOLLO_GATEWAY,
        "{custom: {metrics: {port: 9090, graphqlErrors: graphql_failed_responses_total}}}");
  }
}
