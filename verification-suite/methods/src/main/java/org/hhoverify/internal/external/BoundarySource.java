package org.hhoverify.internal.external;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hhoverify.internal.exchange.FaceTable;

/** Source code that evaluates the tables of the boundary faces. */
final class BoundarySource {
    static final String PYTHON = """
            # The data on a boundary face, given by its place in the list "faces" of problem.json.
            # Numbers give a tuple of numbers, and NumPy arrays a tuple of arrays.
            import json
            import math
            import os

            with open(os.path.join(os.path.dirname(__file__), "problem.json"), encoding="utf-8") as _file:
                _problem = json.load(_file)


            def _evaluate(name, face, point):
                table = _problem["faces"][face]
                s = [sum(a * (x - o) for a, x, o in zip(axis, point, table["origin"])) for axis in table["axes"]]
                monomials = [math.prod(t**p for t, p in zip(s, powers)) for powers in _problem["powers"]]
                return tuple(sum(c * m for c, m in zip(row, monomials)) for row in table[name])


            # Zero in the components that are not held.
            def displacement(face, *point):
                return _evaluate("displacement", face, point)


            # Zero in the components that are held.
            def traction(face, *point):
                return _evaluate("traction", face, point)
            """;

    private static final String C = """
            // The data on a boundary face, given by its place in the list "faces" of problem.json.
            enum { HHO_D = $DIMENSION, HHO_TERMS = $TERMS };

            static const int hho_powers[HHO_TERMS][HHO_D - 1] = $POWERS;

            static const struct {
                double origin[HHO_D], axes[HHO_D - 1][HHO_D], data[2][HHO_D][HHO_TERMS];
            } hho_faces[$FACES] = {
            $TABLES};

            static void hho_evaluate(int datum, int face, const double x[HHO_D], double out[HHO_D]) {
                double s[HHO_D - 1] = {0};
                for (int c = 0; c < HHO_D; c++) {
                    out[c] = 0;
                    for (int i = 0; i < HHO_D - 1; i++) s[i] += hho_faces[face].axes[i][c] * (x[c] - hho_faces[face].origin[c]);
                }
                for (int m = 0; m < HHO_TERMS; m++) {
                    double monomial = 1;
                    for (int i = 0; i < HHO_D - 1; i++)
                        for (int p = 0; p < hho_powers[m][i]; p++) monomial *= s[i];
                    for (int c = 0; c < HHO_D; c++) out[c] += hho_faces[face].data[datum][c][m] * monomial;
                }
            }

            // Zero in the components that are not held.
            void displacement(int face, $PARAMETERS, double out[HHO_D]) {
                hho_evaluate(0, face, (const double[]){$POINT}, out);
            }

            // Zero in the components that are held.
            void traction(int face, $PARAMETERS, double out[HHO_D]) {
                hho_evaluate(1, face, (const double[]){$POINT}, out);
            }
            """;

    private BoundarySource() {}

    /** C has no reader of JSON, so the tables are part of the code. */
    static String inC(int dimension, int[][] powers, List<Optional<FaceTable>> tables) {
        StringBuilder entries = new StringBuilder();
        for (int face = 0; face < tables.size(); face++) {
            if (tables.get(face).isPresent()) {
                FaceTable table = tables.get(face).get();
                Object[] entry = {table.origin(), table.axes(), new Object[] {table.displacement(), table.traction()}};
                entries.append("    [" + face + "] = " + braces(entry) + ",\n");
            }
        }
        String point = dimension == 2 ? "x, y" : "x, y, z";
        return C.replace("$DIMENSION", Integer.toString(dimension))
                .replace("$TERMS", Integer.toString(powers.length))
                .replace("$POWERS", braces(powers))
                .replace("$FACES", Integer.toString(tables.size()))
                .replace("$PARAMETERS", "double " + point.replace(", ", ", double "))
                .replace("$POINT", point)
                .replace("$TABLES", entries);
    }

    private static String braces(Object[] nested) {
        return Arrays.deepToString(nested).replace('[', '{').replace(']', '}');
    }
}
