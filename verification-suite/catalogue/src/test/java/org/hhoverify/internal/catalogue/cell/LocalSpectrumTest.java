package org.hhoverify.internal.catalogue.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hhoverify.internal.catalogue.problem.RigidMotions;
import org.hhoverify.internal.experiment.RoundOff;
import org.hhoverify.internal.methods.Hho;
import org.hhoverify.mesh.Mesh;
import org.hhoverify.solver.law.Laws;
import org.hhoverify.solver.local.LocalOperators;
import org.hhoverify.solver.local.LocalSpace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.la4j.Matrix;
import org.la4j.Vector;

/** On the stabilisation Σ_F ‖π_F r_T v − v_F‖²/h_F + ‖π_T r_T v − v_T‖²/h_T², which needs both its terms. */
class LocalSpectrumTest {
    private record WithCellTerm(LocalOperators hho, double faceShare, double cellWeight) implements LocalOperators {
        @Override
        public Matrix faceResidual(int side) {
            Matrix trace = space().trace(side).kroneckerProduct(Matrix.identity(space().dimension()));
            return lessUnknowns(trace.multiply(reconstruction()), space().offset(side));
        }

        @Override
        public Matrix stabilisation() {
            Matrix cell = lessUnknowns(reconstruction().sliceTopLeft(space().offset(0), space().size()), 0);
            return LocalOperators.super
                    .stabilisation()
                    .multiply(faceShare)
                    .add(cell.transpose().multiply(cell).multiply(cellWeight));
        }

        private static Matrix lessUnknowns(Matrix projection, int first) {
            return projection.transform((i, j, value) -> j == first + i ? value - 1 : value);
        }

        @Override
        public LocalSpace space() {
            return hho.space();
        }

        @Override
        public int quadratureDegree() {
            return hho.quadratureDegree();
        }

        @Override
        public Matrix gradient() {
            return hho.gradient();
        }

        @Override
        public Matrix reconstruction() {
            return hho.reconstruction();
        }

        @Override
        public double stabilisationWeight(int side) {
            return hho.stabilisationWeight(side);
        }

        @Override
        public Vector force(Vector u) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Matrix tangent(Vector u) {
            throw new UnsupportedOperationException();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWholeStabilisationHasNoSpuriousMode(RandomCell.Shape shape) {
        int thinness = shape == RandomCell.Shape.THIN ? 3 : 0;
        for (int dimension = 2; dimension <= 3; dimension++) {
            for (int degree = 1; degree <= (dimension == 2 ? 4 : 1); degree++) {
                assertSpurious(false, cell(dimension, degree, shape, thinness), 1, 1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CONVEX", "STAR"})
    void eitherTermAloneHasOne(RandomCell.Shape shape) {
        assertSpurious(true, cell(2, 4, shape, 0), 1, 0);
        assertSpurious(true, cell(2, 4, shape, 0), 0, 1);
    }

    private static RandomCell cell(int dimension, int degree, RandomCell.Shape shape, int thinness) {
        return new RandomCell(dimension, degree, shape, List.of(1, 7, 4), thinness, -3, 0, 25, 0);
    }

    private static void assertSpurious(boolean expected, RandomCell cell, double faceShare, double cellShare) {
        Mesh mesh = cell.mesh();
        double h = mesh.cellDiameter(0);
        LocalOperators hho = Hho.WITH_DEFAULTS.localOperators(mesh, 0, Laws.linear(1, 0.5), cell.degree());
        LocalOperators operators = new WithCellTerm(hho, faceShare, cellShare * mesh.measure() / (h * h));
        Matrix rigid = hho.space().interpolator(cell.degree() + 1, RigidMotions.about(mesh.cellCentroid(0), h));

        double gap = LocalSpectrum.rootOfGap(operators, mesh.measure(), rigid);

        assertEquals(expected, gap < RoundOff.LOCAL, cell + ": " + gap);
    }
}
