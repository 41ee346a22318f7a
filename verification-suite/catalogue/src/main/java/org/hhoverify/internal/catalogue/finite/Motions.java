package org.hhoverify.internal.catalogue.finite;

import org.hhoverify.internal.catalogue.problem.Formulas;
import org.la4j.Matrix;

/** Deformations, and the formulas that state them. */
final class Motions {
    private Motions() {}

    /** Rodrigues' rotation: about z in 2D, and about (1, 2, 2) in 3D, so that no entry vanishes. */
    static Matrix rotation(int dimension, double degrees) {
        double[] n = dimension == 2 ? new double[] {0, 0, 1} : new double[] {1.0 / 3, 2.0 / 3, 2.0 / 3};
        Matrix cross = Matrix.from2DArray(new double[][] {{0, -n[2], n[1]}, {n[2], 0, -n[0]}, {-n[1], n[0], 0}});
        double angle = Math.toRadians(degrees);
        return Matrix.identity(3)
                .add(cross.multiply(Math.sin(angle)))
                .add(cross.multiply(cross).multiply(1 - Math.cos(angle)))
                .sliceTopLeft(dimension, dimension);
    }

    /** The leading block of a 3 × 3 matrix, given row by row. */
    static Matrix matrix(int dimension, double... entries) {
        return Matrix.from1DArray(3, 3, entries).sliceTopLeft(dimension, dimension);
    }

    /** The displacement (F − I) X. */
    static String displacement(Matrix gradient) {
        return times(gradient.subtract(Matrix.identity(gradient.rows())), "x", "y", "z");
    }

    /** The product with a vector of formulas, of which those beyond the matrix's size are left out. */
    static String times(Matrix matrix, String... vector) {
        return Formulas.vector(
                matrix.rows(),
                i -> Formulas.sum(matrix.columns(), j -> "(" + matrix.get(i, j) + ")*(" + vector[j] + ")"));
    }

    /**
     * Waves on a stretch of 30% and a shear. J varies, or a wrong volumetric term would drop out of the load. It stays
     * under 1.3: near 1.5 the dead tractions make the Mooney–Rivlin body unstable.
     */
    static String waves(int dimension, int shortening) {
        return dimension == 2
                ? "0.3*x + 0.2*y + 0.035/W*sin(3*W*x + 0.3)*cos(2*W*y); -0.25*x - 0.17*y + 0.03/W*cos(2*W*x + 3*W*y)"
                        .replace("W", Integer.toString(shortening))
                : "0.3*x + 0.2*y + 0.06*sin(1.5*x + 0.3)*cos(y - z); -0.25*x - 0.17*y + 0.05*cos(x + 1.5*y + z + 0.5);"
                        + " 0.1*x - 0.03*z + 0.05*sin(x - y + 1.5*z)";
    }

    /**
     * A wave of shear, at a slant to every line of a grid. Any multiple of it keeps the volume, so the pressure stays
     * bounded on the way to the whole load too. A term in 1/λ makes that pressure vary.
     */
    static String nearlyIsochoric(int dimension) {
        return dimension == 2
                ? "0.08*sin(x + 2*y) + sin(x)/(8*lambda); -0.04*sin(x + 2*y) + y/(8*lambda)"
                : "0.08*sin(x + 2*y + z) + sin(x)/(8*lambda); -0.06*sin(x + 2*y + z) + y/(8*lambda); 0.04*sin(x + 2*y + z)";
    }
}
