package org.hhoverify.internal.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One problem, and the methods and meshes to try on it.
 *
 * @param name from the file's name; safe in file names and links
 * @param tracks each is a run of setups that make one curve: the levels of a family, or the values of a sweep
 * @param neighbours if locking is to be judged, the sweep on a second mesh for the name of each mesh that has one
 * @param mostUnknowns a method leaves out the levels that would have more
 * @param probe the point whose displacement is reported, or no coordinates
 */
public record Case(
        String name,
        String title,
        String description,
        List<ComparedMethod> methods,
        List<List<Setup>> tracks,
        Optional<Sweep> sweep,
        Map<String, List<Setup>> neighbours,
        int mostUnknowns,
        List<Double> probe,
        List<Double> accuracies,
        List<Reference> references,
        List<Picture> pictures) {
    /**
     * The values that one constant takes, ascending.
     *
     * @param locking whether the constant drives the material to incompressibility, so that locking is judged */
    public record Sweep(String constant, String label, List<Double> values, boolean locking) {}

    /** A value from elsewhere, to stand beside ours. The law is empty unless the case has several. */
    public record Reference(String law, Quantity quantity, double value, String source) {}

    /** The fields to draw of one solve. The magnification is of the displacement that deforms the body. */
    public record Picture(ComparedMethod compared, Setup setup, List<String> fields, double magnification) {}

    public boolean hasExact() {
        return tracks.get(0).get(0).posed().hasExact();
    }

    /** Whether the case weighs error against cost. */
    public boolean isTimed() {
        return hasExact() && sweep.isEmpty();
    }

    /** One empty name, unless the case has several laws. */
    public List<String> laws() {
        return tracks.stream().map(track -> track.get(0).law()).distinct().toList();
    }
}
