package dev.tandemgraph.e2e;

/** Only compat/engines/run runs this, once it has built Apollo Router. */
class ApolloRouterWithoutFrontCompatibility extends WithoutFrontScenarios {
  ApolloRouterWithoutFrontCompatibility(Sandbox sandbox) {
    super(
        sandbox,
        Engine.APOLLO_ROUTER,
        """
        {config: {
          supergraph: {listen: '0.0.0.0:4000', path: /graphql, introspection: true},
          health_check: {listen: '0.0.0.0:8088'},
          telemetry: {exporters: {metrics: {prometheus: {enabled: true, listen: '0.0.0.0:9090'}}}}}}""");
  }
}
