package dev.tandemgraph.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
  private static final String ROOT = "dev.tandemgraph.cli";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** A package may use only those before it. The top package comes last, and wires them up. */
  private static final List<String> ORDER =
      Stream.concat(
              Stream.of(
                      "io",
                      "kubeconfig",
                      "cluster",
                      "compose",
                      "clients",
                      "live",
                      "check",
                      "export",
                      "steering",
                      "status",
                      "usage",
                      "history",
                      "page",
                      "report",
                      "dashboard",
                      "connectors",
                      "operator")
                  .map(name -> ROOT + "." + name),
              Stream.of(ROOT))
          .toList();

  @Test
  void everyPackageIsInTheOrder() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(CLASSES);
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int index = 1; index < ORDER.size(); index++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, index).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER.get(index))
          .check(CLASSES);
    }
  }
}
