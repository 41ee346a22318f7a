import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Linear triangles through version 2 of the exchange, with nodal loads and results, for a batch of jobs. */
public final class Triangles {
    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            solve(Path.of(folder));
        }
    }

    private static void solve(Path job) throws IOException {
        String json = Files.readString(job.resolve("problem.json"));
        List<double[]> nodes = find(json.split("\"nodes\":|\"cells\":")[1], "\\[([^\\[\\]]+)]");
        List<double[]> cells = find(json, "\"nodes\":\\[(\\d+,\\d+,\\d+)]");
        List<double[]> materials = find(json, "\"material\":(\\d+)");
        List<double[]> lambda = find(json, "\"parameters\":\\{[^}]*\"lambda\":([^,}]+)");
        List<double[]> mu = find(json, "\"parameters\":\\{[^}]*\"mu\":([^,}]+)");
        int n = 2 * nodes.size();
        double[][] k = new double[n][n];
        for (int cell = 0; cell < cells.size(); cell++) {
            int m = (int) materials.get(cell)[0];
            int[] corners = Arrays.stream(cells.get(cell)).mapToInt(v -> (int) v).toArray();
            add(k, nodes, corners, lambda.get(m)[0], mu.get(m)[0]);
        }
        double[] u = new double[n];
        for (String forces : List.of("body-forces.txt", "traction-forces.txt")) {
            for (double[] row : find(Files.readString(job.resolve(forces)), "(.+)")) {
                u[2 * (int) row[0]] += row[1];
                u[2 * (int) row[0] + 1] += row[2];
            }
        }
        for (double[] held : find(Files.readString(job.resolve("held.txt")), "(.+)")) {
            int i = (int) (2 * held[0] + held[1]);
            Arrays.fill(k[i], 0);
            k[i][i] = 1;
            u[i] = held[2];
        }
        eliminate(k, u);
        StringBuilder reply = new StringBuilder();
        for (int node = 0; node < nodes.size(); node++) {
            reply.append(node + " " + u[2 * node] + " " + u[2 * node + 1] + "\n");
        }
        Files.writeString(job.resolve("displacement.txt"), reply);
    }

    /** ∫ λ div u div v + 2μ e(u) : e(v) on one triangle. */
    private static void add(double[][] k, List<double[]> nodes, int[] corners, double lambda, double mu) {
        // The gradients of the shape functions, times twice the area.
        double[][] g = new double[3][];
        for (int a = 0; a < 3; a++) {
            double[] next = nodes.get(corners[(a + 1) % 3]);
            double[] last = nodes.get(corners[(a + 2) % 3]);
            g[a] = new double[] {next[1] - last[1], last[0] - next[0]};
        }
        double fourAreas = 2 * Math.abs(g[0][0] * g[1][1] - g[0][1] * g[1][0]);
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < 6; column++) {
                double[] a = g[row / 2];
                double[] b = g[column / 2];
                int i = row % 2;
                int j = column % 2;
                double shear = a[j] * b[i] + (i == j ? a[0] * b[0] + a[1] * b[1] : 0);
                k[2 * corners[row / 2] + i][2 * corners[column / 2] + j] += (lambda * a[i] * b[j] + mu * shear) / fourAreas;
            }
        }
    }

    /** Gauss's elimination without pivoting, which skips the zeros outside the band. */
    private static void eliminate(double[][] k, double[] u) {
        int n = u.length;
        for (int p = 0; p < n; p++) {
            int end = n;
            while (k[p][end - 1] == 0) {
                end--;
            }
            for (int i = p + 1; i < n; i++) {
                double factor = k[i][p] / k[p][p];
                for (int j = p; j < end && factor != 0; j++) {
                    k[i][j] -= factor * k[p][j];
                }
                u[i] -= factor * u[p];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int j = i + 1; j < n; j++) {
                u[i] -= k[i][j] * u[j];
            }
            u[i] /= k[i][i];
        }
    }

    /** The numbers in the first group of each match. */
    private static List<double[]> find(String text, String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> Arrays.stream(found.group(1).split("[, ]"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
