package org.gusset;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.gusset");

    @Test
    void theCalculationModuleIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("org.gusset.calc..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.gusset.calc..", "java..", "org.jspecify..", "de.siegmar.fastcsv..")
                .because("other programs use it as a jar, without Quarkus, HTTP, JPA, Qute or the rest of Gusset")
                .check(MAIN);
    }

    @Test
    void featuresDependOnEachOtherOneWay() {
        slices().matching("org.gusset.(*)..")
                .should()
                .beFreeOfCycles()
                .because("a feature should be readable without knowing those built on it")
                .check(MAIN);
    }

    @Test
    void theCalculationModuleIsLayered() {
        slices().matching("org.gusset.calc.(*)..")
                .should()
                .beFreeOfCycles()
                .because("units, formulas, methods and marking each build only on those before")
                .check(MAIN);
    }

    @Test
    void entitiesStayInTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .because("other features and templates get records, which cannot change a row or load one lazily")
                .check(MAIN);
    }

    @Test
    void theTimeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .because("deadlines and expiry can only be tested by moving the clock")
                .check(MAIN);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
                .as("packages that NullAway would skip")
                .isEmpty();
    }
}
