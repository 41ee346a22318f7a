package org.hhoverify.internal.study;

import java.util.Optional;
import org.hhoverify.internal.material.Manufactured;
import org.hhoverify.internal.material.Material;
import org.hhoverify.internal.toml.Item;

/**
 * What the cells of one material have in common.
 *
 * @param exactPlace where the exact displacement is stated, if it is
 */
record Part(Material material, Optional<Manufactured> exact, Item exactPlace) {
    Manufactured known() {
        return exact.orElseThrow();
    }
}
