package org.hhoverify.internal.formula;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What to say of a name that is not known. A near name is another quantity, as mu is to nu and sin to sinc, so one is
 * proposed only if it is a word of the language with the same letters.
 */
final class Hints {
    private static final List<String> WORDS = List.of("pi", "lambda", "mu", "nu", "rho");
    /** A longer name is not tried as a product. */
    private static final int LONGEST_PRODUCT = 16;

    private Hints() {}

    static String name(String name, Scope scope) {
        if (Functions.named(name).isPresent()) {
            return "'" + name + "' is a function; write " + name + "(...)";
        }
        String unknown = "unknown name '" + name + "'";
        return switch (Spellings.plain(name)) {
            case "z" -> "there is no 'z' in two dimensions";
            case "e" -> unknown + "; for the exponential, write exp(...)";
            case "E" ->
                unknown
                        + "; it is Young's modulus where the material is given by young and poisson, and Euler's number is exp(1)";
            case "nu" -> unknown + "; it is Poisson's ratio where the material is given by young and poisson";
            default -> {
                List<String> words =
                        WORDS.stream().filter(scope.names::containsKey).toList();
                String product = isProduct(name, scope) ? "; a product needs its '*'" : "";
                yield unknown + respelling(name, words).orElse(known(scope.names.keySet()) + product);
            }
        };
    }

    static String function(String name) {
        return "unknown function '" + name + "'"
                + respelling(name, Functions.BY_NAME.keySet()).orElseGet(() -> known(Functions.BY_NAME.keySet()));
    }

    private static Optional<String> respelling(String name, Collection<String> words) {
        return words.stream()
                .sorted()
                .filter(word -> word.equalsIgnoreCase(name) || isSwapped(name, word))
                .findFirst()
                .map(word -> "; did you mean '" + word + "'?");
    }

    /** Whether two neighbours have changed places. */
    private static boolean isSwapped(String name, String word) {
        return word.length() > 2
                && IntStream.range(1, word.length())
                        .anyMatch(i -> name.equals(word.substring(0, i - 1)
                                + word.charAt(i)
                                + word.charAt(i - 1)
                                + word.substring(i + 1)));
    }

    private static boolean isProduct(String name, Scope scope) {
        return name.length() <= LONGEST_PRODUCT
                && IntStream.range(1, name.length())
                        .anyMatch(i -> Spellings.value(name.substring(0, i), scope)
                                        .isPresent()
                                && Spellings.value(name.substring(i), scope).isPresent());
    }

    private static String known(Collection<String> names) {
        return "; the known ones are " + String.join(", ", new TreeSet<>(names));
    }
}
