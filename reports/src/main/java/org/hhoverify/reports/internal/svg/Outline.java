package org.hhoverify.reports.internal.svg;

/** The data of an SVG path. Points are rounded to a tenth of a pixel first, so the short relative steps never drift. */
public final class Outline {
    private final StringBuilder data = new StringBuilder();
    private long lastX;
    private long lastY;

    public Outline move(double x, double y) {
        lastX = Math.round(x * 10);
        lastY = Math.round(y * 10);
        return step('M', lastX, lastY);
    }

    public Outline line(double x, double y) {
        long dx = Math.round(x * 10) - lastX;
        long dy = Math.round(y * 10) - lastY;
        lastX += dx;
        lastY += dy;
        return step('l', dx, dy);
    }

    /** A closed polygon through points {x, y}. */
    public Outline polygon(double[]... points) {
        move(points[0][0], points[0][1]);
        for (int i = 1; i < points.length; i++) {
            line(points[i][0], points[i][1]);
        }
        data.append('z');
        return this;
    }

    public Outline rectangle(double x, double y, double width, double height) {
        return polygon(new double[][] {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}});
    }

    public Outline circle(double x, double y, int radius) {
        move(x - radius, y);
        String arc = "a" + radius + " " + radius + " 0 1 0 ";
        data.append(arc + 2 * radius + " 0" + arc + -2 * radius + " 0z");
        return this;
    }

    public boolean isEmpty() {
        return data.isEmpty();
    }

    @Override
    public String toString() {
        return data.toString();
    }

    static String tenths(long tenths) {
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }

    private Outline step(char command, long x, long y) {
        data.append(command).append(tenths(x)).append(y < 0 ? "" : " ").append(tenths(y));
        return this;
    }
}
