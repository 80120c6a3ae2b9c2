package dev.tandemgraph.e2e;

import static java.util.function.Predicate.not;

import java.util.Locale;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.opentest4j.TestAbortedException;

/**
 * Gives a test class one {@link Sandbox} and its {@link Shop}, as parameters of its constructor or
 * methods. Load stops after each test, and a failure prints the state of the namespace.
 */
final class Scenario
    implements ParameterResolver, AfterEachCallback, LifecycleMethodExecutionExceptionHandler {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    var type = parameter.getParameter().getType();
    return type == Sandbox.class || type == Shop.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    var sandbox = sandbox(context);
    return parameter.getParameter().getType() == Shop.class ? new Shop(sandbox) : sandbox;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    var sandbox = sandbox(context);
    if (context
        .getExecutionException()
        .filter(not(TestAbortedException.class::isInstance))
        .isPresent()) {
      System.out.println(sandbox.dump());
    }
    sandbox.stopLoads();
  }

  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    System.out.println(sandbox(context).dump());
    throw failure;
  }

  /** JUnit closes what the class's store holds after the last test. */
  private static Sandbox sandbox(ExtensionContext context) {
    if (context.getTestMethod().isPresent()) {
      return sandbox(context.getParent().orElseThrow());
    }
    var name = context.getRequiredTestClass().getSimpleName().replace("Test", "");
    return context
        .getStore(ExtensionContext.Namespace.create(Scenario.class))
        .computeIfAbsent(name, key -> new Sandbox(key.toLowerCase(Locale.ROOT)), Sandbox.class);
  }
}
