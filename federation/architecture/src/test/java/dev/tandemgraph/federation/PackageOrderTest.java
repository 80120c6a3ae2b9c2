package dev.tandemgraph.federation;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tandemgraph.federation.composition.Contract;
import dev.tandemgraph.federation.composition.Diagnostic;
import dev.tandemgraph.federation.composition.Location;
import dev.tandemgraph.federation.connectors.ConnectorSettings;
import dev.tandemgraph.federation.connectors.HostPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A package may use only those that are listed before it, so there can be no cycle. */
class PackageOrderTest {
  private static final List<String> ORDER =
      Stream.of(
              "language",
              "language.schema",
              "language.operation",
              "language.syntax",
              "composition.problem",
              "composition.link",
              "composition.validity",
              "composition.subgraph",
              "composition.rules",
              "composition.reader",
              "composition.contract",
              "composition.merge",
              "composition.satisfiability",
              "composition",
              "composition.extraction",
              "checks.usage",
              "checks.record",
              "checks.embedded",
              "checks.source",
              "checks.diff",
              "checks.verdict",
              "connectors.mapping",
              "connectors.schema",
              "connectors.net",
              "connectors.rest",
              "connectors.runtime",
              "connectors")
          .map(name -> "dev.tandemgraph.federation." + name)
          .toList();

  /** These are public API, so they stay in the top packages although those below use them. */
  private static final Class<?>[] PUBLIC_VALUES = {
    Contract.class, Diagnostic.class, Location.class, ConnectorSettings.class, HostPolicy.class
  };

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.tandemgraph.federation");

  @Test
  void everyPackageIsInTheOrder() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void noPackageUsesALaterOne() {
    check(ORDER);
  }

  @Test
  void aWrongOrderIsNoticed() {
    var wrong = new ArrayList<>(ORDER);
    Collections.swap(wrong, 0, 1);

    assertThatThrownBy(() -> check(wrong))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("language.Position");
  }

  private static void check(List<String> order) {
    for (int i = 0; i < order.size() - 1; i++) {
      var later = order.subList(i + 1, order.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat(resideInAnyPackage(later).and(not(belongToAnyOf(PUBLIC_VALUES))))
          .check(CLASSES);
    }
  }
}
