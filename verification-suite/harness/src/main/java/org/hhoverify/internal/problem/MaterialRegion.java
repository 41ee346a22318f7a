package org.hhoverify.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hhoverify.internal.material.Material;
import org.hhoverify.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one material.
 *
 * @param regions none for the whole body
 * @param material makes it from some points of its cells, at which a law that is a formula is checked
 * @param exact the exact displacement in these cells
 */
public record MaterialRegion(
        List<Stated> regions, Function<List<double[]>, Material> material, Optional<Stated> exact, Place place) {

    /** A named region, or the whole body if there is no name. */
    public static MaterialRegion of(Material material, Optional<String> exact, String... regions) {
        return new MaterialRegion(
                Stream.of(regions).map(Stated::of).toList(), new Given(material), exact.map(Stated::of), Place.NOWHERE);
    }

    /** Materials that are stated alike are equal, so that two checks can be seen to share a problem. */
    private record Given(Material material) implements Function<List<double[]>, Material> {
        @Override
        public Material apply(List<double[]> points) {
            return material;
        }

        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Given other && material.description().equals(other.material.description());
        }

        @Override
        public int hashCode() {
            return material.description().hashCode();
        }
    }

    int[] cells(Mesh mesh) {
        return regions.isEmpty()
                ? IntStream.range(0, mesh.cellCount()).toArray()
                : regions.stream()
                        .flatMapToInt(name -> Arrays.stream(name.place().within(() -> mesh.cellRegion(name.text()))))
                        .toArray();
    }
}
