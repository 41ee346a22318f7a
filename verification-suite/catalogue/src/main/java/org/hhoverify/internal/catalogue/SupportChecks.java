package org.hhoverify.internal.catalogue;

import static org.hhoverify.internal.catalogue.problem.Problems.held;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hhoverify.internal.catalogue.engine.Check;
import org.hhoverify.internal.catalogue.engine.Checks;
import org.hhoverify.internal.catalogue.engine.Claim;
import org.hhoverify.internal.catalogue.problem.Case;
import org.hhoverify.internal.catalogue.problem.Coverage;
import org.hhoverify.internal.problem.Condition;
import org.hhoverify.internal.problem.ProblemDescription;
import org.hhoverify.mesh.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Problems that have another solution if a support or a traction is applied on the wrong faces or components. Their
 * solutions are affine, so every method reproduces them, and a solver's data are zero wherever nothing is stated.
 */
final class SupportChecks extends Checks {
    private static final String UPPER_LEFT = "upper left";

    /** How the unit box is held. Every component that is not held carries the exact traction. */
    enum Layout {
        CLAMP,
        OPPOSITE_CLAMP,
        HALF_CLAMPED_SIDE,
        ROLLERS,
        /** Sides that are held along themselves, and free to move along their normals. */
        TANGENTIAL_ROLLERS,
        /** Uniaxial tension: the sides that carry nothing are not mentioned at all. */
        FREE_EDGES;

        List<Condition> supports(int d) {
            return switch (this) {
                case CLAMP -> List.of(held("left", ""));
                case OPPOSITE_CLAMP -> List.of(held(d == 2 ? "top" : "front", ""));
                case HALF_CLAMPED_SIDE -> List.of(held(UPPER_LEFT, ""));
                case ROLLERS, FREE_EDGES ->
                    List.of(held("left", "x"), held("bottom", "y"), held("back", "z"))
                            .subList(0, d);
                case TANGENTIAL_ROLLERS ->
                    List.of(held("left", d == 2 ? "y" : "yz"), held("right", d == 2 ? "y" : "yz"), held("bottom", "x"));
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Stream<Arguments> cases() {
        List<Integer> degrees = Coverage.degrees(Coverage.isCostly() ? 2 : 1, 2);
        List<Case> cases = Case.linear(Coverage.plainFamilies(), degrees).toList();
        return Stream.of(Layout.values()).flatMap(layout -> cases.stream().map(c -> Arguments.of(layout, c)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Check(
            id = "supports",
            claim = Claim.SUPPORTS,
            statement =
                    "Clamps, rollers, free edges and tractions act on the faces and components that are stated, and on no others.")
    void supportsActWhereTheyAreStated(Layout layout, Case c) {
        int d = c.dimension();
        Mesh box = c.family().coarsest();
        int[] left = box.faceRegion("left");
        Mesh mesh = box.withFaceRegion(
                UPPER_LEFT, face -> Arrays.binarySearch(left, face) >= 0 && box.faceCentroid(face)[1] > 0.5);
        List<Condition> conditions = new ArrayList<>(layout.supports(d));
        conditions.add(Condition.traction(layout == Layout.FREE_EDGES ? "right" : "boundary", Condition.EXACT));
        String exact = layout == Layout.FREE_EDGES ? uniaxial(d) : general(d);
        ProblemDescription problem =
                ProblemDescription.manufactured(c.material(), exact, conditions.toArray(Condition[]::new));

        expectReproduction(c.degree(), problem.at(c.family().spec(1), mesh));
    }

    /** No component of the displacement or of the traction vanishes on any side. */
    private static String general(int d) {
        return d == 2
                ? "(1 + 3*x + 2*y)/11; (2 - x + 4*y)/11"
                : "(1 + 3*x + 2*y + z)/13; (2 - x + 4*y + 2*z)/13; (3 + 2*x + y - 2*z)/13";
    }

    /** σxx alone, in plane strain or in space. */
    private static String uniaxial(int d) {
        return d == 2
                ? "x/3; -lambda/(lambda + 2*mu)*y/3"
                : "x/3; -lambda/(2*lambda + 2*mu)*y/3; -lambda/(2*lambda + 2*mu)*z/3";
    }
}
