package org.hhoverify;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hhoverify.internal.experiment.Solver;
import org.hhoverify.method.Method;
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

    /** Each module may use itself and those to its left. */
    @Test
    void theSuitesModulesUseOnlyThoseBelowThem() {
        List<String> modules = List.of("rates", "harness", "methods", "catalogue", "cli");
        for (int i = 0; i < modules.size(); i++) {
            for (String above : modules.subList(i + 1, modules.size())) {
                noClasses()
                        .that(inModule(modules.get(i)))
                        .should()
                        .dependOnClassesThat(inModule(above))
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void ratesNeedsOnlyTheJdk() {
        classes()
                .that(inModule("rates"))
                .should()
                .onlyDependOnClassesThat(inModule("rates").or(resideInAnyPackage("java..", "org.jspecify..")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheMethodsLookInsideTheSolver() {
        noClasses()
                .that(not(inModule("solver").or(inModule("methods"))))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.hhoverify.solver.internal.."))
                .check(PRODUCT);
    }

    @Test
    void hhoIsAnAdapterOverThePublicSolver() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.methods\\.Hho(\\$.*)?")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.hhoverify.solver.internal.."))
                .check(PRODUCT);
    }

    @Test
    void methodsKnowNothingOfChecks() {
        noClasses()
                .that(inModule("methods"))
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("..internal.check..", "..internal.result..", "org.hhoverify.rates.."))
                .check(PRODUCT);
    }

    @Test
    void everySolveGoesThroughTheOneDoor() {
        noClasses()
                .that(inModule("harness").or(inModule("catalogue")).or(inModule("cli")))
                .and()
                .doNotHaveSimpleName("JavaSolver")
                .should()
                .callMethodWhere(target(owner(assignableTo(Method.class))).and(target(nameMatching("solve.*"))))
                .check(PRODUCT);
    }

    /** The registry makes a solver from its name, and from then on nobody can tell what it is. */
    @Test
    void onlyItsOwnPackageKnowsAboutCommands() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.external..", "..internal.registry..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.external..")
                .check(PRODUCT);
        classes()
                .that()
                .resideInAPackage("..internal.external..")
                .and()
                .areTopLevelClasses()
                .and()
                .arePublic()
                .should()
                .haveSimpleName("ExternalSolver")
                .check(PRODUCT);
        assertEquals(
                List.of(),
                PRODUCT.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(test -> test.getRawType().isAssignableTo(Solver.class))
                        .toList());
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.hhoverify.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void measuringKnowsNothingOfJudgingOrPresenting() {
        classes()
                .that()
                .resideInAnyPackage("..internal.experiment..")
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
                Capability Convergence ConvergenceException Cost Extrapolation HhoSolution HhoSolver Judgement Kind Kinematics Law Laws \
                LocalOperators LocalSpace LocalState Mandel Mesh MeshBuilder MeshException MeshFormat Meshes Method \
                OrderJudge Polynomials Problem ProblemBuilder ProblemException QuadratureRule Solution Spaces \
                SparseSystem TractionField VectorField Verdict Verification""", String.join(" ", published));
    }

    /** By where the class was loaded from: the module's jar, or its folder of classes. */
    private static DescribedPredicate<JavaClass> inModule(String module) {
        String place = ".*/" + module + "(/target/classes/|-[\\d.]+\\.jar!).*";
        return DescribedPredicate.describe(
                "in " + module,
                type -> type.getBaseComponentType()
                        .getSource()
                        .filter(source -> source.getUri().toString().matches(place))
                        .isPresent());
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.hhoverify.*\\.internal.*");
    }
}
