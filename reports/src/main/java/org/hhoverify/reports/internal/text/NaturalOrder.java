package org.hhoverify.reports.internal.text;

import java.util.Comparator;

/** The order in which "Lemma 9" comes before "Lemma 10". Only equal strings tie. */
public final class NaturalOrder {
    public static final Comparator<String> OF_TEXT = NaturalOrder::compare;

    private NaturalOrder() {}

    private static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            boolean numbers = endA > i && endB > j;
            int order = numbers
                    ? compareNumbers(a.substring(i, endA), b.substring(j, endB))
                    : Character.compare(Character.toLowerCase(a.charAt(i)), Character.toLowerCase(b.charAt(j)));
            if (order != 0) {
                return order;
            }
            i = numbers ? endA : i + 1;
            j = numbers ? endB : j + 1;
        }
        int longer = Integer.compare(a.length() - i, b.length() - j);
        return longer != 0 ? longer : a.compareTo(b);
    }

    private static int compareNumbers(String a, String b) {
        int width = Math.max(a.length(), b.length());
        return ("0".repeat(width - a.length()) + a).compareTo("0".repeat(width - b.length()) + b);
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
