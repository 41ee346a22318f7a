package org.hhoverify;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hhoverify");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    org.hhoverify.mesh.. | org.locationtech.jts.. javax.xml.. org.xml..
                    org.hhoverify.solver.. | org.hhoverify.mesh.. org.la4j.. org.hipparchus.. jdk.incubator.vector.. com.sun.management..
                    org.hhoverify.reports.. | io.qameta.. com.fasterxml.. freemarker.. javax.imageio..
                    """)
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) {
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage((module + " java.. org.jspecify.. " + allowed).split(" ", -1)))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.hhoverify.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void measuringKnowsNothingOfJudgingOrPresenting() {
        classes()
                .that()
                .resideInAnyPackage("..internal.measure..", "..internal.methods..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("..rates..", "..internal.check..", "..internal.result..", "..reports..")
                .check(PRODUCT);
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        List<String> leaks = PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(member -> member.getFullName())
                .toList();

        assertEquals(List.of(), leaks);
    }

    /** Each of these is a promise to users, so adding one is a decision. */
    @Test
    void thePublicApiIsThisSmall() {
        Set<String> published = PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .map(JavaClass::getSimpleName)
                .collect(Collectors.toCollection(TreeSet::new));

        assertEquals("""
                Convergence ConvergenceException Extrapolation HhoSolution HhoSolver Judgement Kind Law Laws Mandel \
                Mesh MeshBuilder MeshException MeshFormat Meshes Method OrderJudge Problem ProblemBuilder \
                ProblemException Solution TractionField VectorField Verdict Verification""", String.join(" ", published));
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.hhoverify.*\\.internal.*");
    }
}
