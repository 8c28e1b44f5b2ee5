package io.ramplan;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Imports point only up this table, and each library stays in its own packages. */
class ArchitectureTest {
  private static final String OR_TOOLS = "com.google.ortools..";
  private static final String MATH = "org.apache.commons.math3..";
  private static final String JACKSON = "com.fasterxml.jackson..";
  private static final String LOGGING = "org.slf4j..";

  private static final List<Layer> LAYERS =
      List.of(
          layer("model"),
          layer("solver", OR_TOOLS, "com.google.protobuf.."),
          layer("staffing"),
          layer("travel", "org.ejml..", MATH),
          layer("dispatch"),
          layer("simulation", MATH),
          layer("formats", JACKSON, "org.apache.commons.csv..", "org.apache.commons.text.."),
          layer("study", JACKSON, MATH),
          layer("bench", OR_TOOLS, "com.google.protobuf..", MATH),
          layer(
              "stream",
              "org.apache.kafka..",
              "kafka..",
              "org.apache.avro..",
              "io.micrometer..",
              JACKSON,
              LOGGING),
          layer("web", "io.javalin..", JACKSON, LOGGING),
          layer("cli", "picocli..", JACKSON, LOGGING));

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.ramplan");

  private record Layer(String packages, List<String> libraries) {}

  private static Layer layer(String name, String... libraries) {
    return new Layer("io.ramplan." + name + "..", List.of(libraries));
  }

  @TestFactory
  Stream<DynamicTest> eachPackageUsesOnlyThoseAboveItAndItsOwnLibraries() {
    return LAYERS.stream()
        .map(layer -> DynamicTest.dynamicTest(layer.packages(), () -> check(layer)));
  }

  private static void check(Layer layer) {
    List<String> allowed = new ArrayList<>(List.of("java..", "javax..", "org.jspecify.."));
    allowed.addAll(layer.libraries());
    LAYERS.subList(0, LAYERS.indexOf(layer) + 1).forEach(above -> allowed.add(above.packages()));
    classes()
        .that()
        .resideInAPackage(layer.packages())
        .should()
        .onlyDependOnClassesThat(resideInAnyPackage(allowed.toArray(String[]::new)))
        .allowEmptyShould(true)
        .check(CODE);
  }

  @Test
  void everyClassBelongsToAPackageOfTheTable() {
    classes()
        .should()
        .resideInAnyPackage(LAYERS.stream().map(Layer::packages).toArray(String[]::new))
        .check(CODE);
  }

  @Test
  void dispatchKnowsNoThreadAndNoClock() {
    noClasses()
        .that()
        .resideInAPackage("io.ramplan.dispatch..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Clock.class, java.util.concurrent.Executors.class)
        .orShould()
        .callMethod(java.time.Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .allowEmptyShould(true)
        .check(CODE);
  }

  @Test
  void theJavaApiShowsNoInternalType() {
    DescribedPredicate<JavaClass> api = resideInAnyPackage("io.ramplan.model", "io.ramplan.solver");
    List<JavaClass> shown =
        CODE.that(api).stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> !type.getPackageName().startsWith("java."))
            .toList();

    assertThat(shown).isNotEmpty().allMatch(api);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
        .allSatisfy(
            each -> assertThat(each.isAnnotatedWith(NullMarked.class)).as(each.getName()).isTrue());
  }
}
