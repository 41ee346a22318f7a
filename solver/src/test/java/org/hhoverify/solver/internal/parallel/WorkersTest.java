package org.hhoverify.solver.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    @ParameterizedTest
    @CsvSource({"1, 5", "2, 0", "2, 1", "3, 1001", "8, 3"})
    void callsEachIndexOnceEvenWhenLoopsNest(int threads, int count) {
        Workers workers = new Workers(threads);
        AtomicIntegerArray calls = new AtomicIntegerArray(2 * count);
        workers.forEach(2, half -> workers.forEach(count, i -> calls.incrementAndGet(half * count + i)));
        for (int i = 0; i < calls.length(); i++) {
            assertEquals(1, calls.get(i), "index " + i);
        }
    }

    @Test
    void usesAllItsThreadsAtOnce() {
        Phaser meeting = new Phaser(4);
        new Workers(4).forEach(4, i -> meeting.arriveAndAwaitAdvance());
        assertEquals(1, meeting.getPhase());
    }

    @Test
    void throwsTheFailureOfTheLowestIndexEvenIfItComesLast() {
        CompletableFuture<Boolean> higherFailed = new CompletableFuture<>();
        ArithmeticException lowest = new ArithmeticException();
        assertSame(
                lowest,
                assertThrows(
                        RuntimeException.class,
                        () -> new Workers(2).forEach(1000, i -> {
                            if (i == 3 && higherFailed.join()) {
                                throw lowest;
                            }
                            if (i == 900) {
                                higherFailed.complete(true);
                                throw new IllegalStateException();
                            }
                        })));
    }

    @Test
    void passesErrorsOn() {
        assertThrows(
                OutOfMemoryError.class,
                () -> new Workers(2).forEach(9, i -> {
                    throw new OutOfMemoryError();
                }));
    }

    @Test
    void needsAThread() {
        assertThrows(IllegalArgumentException.class, () -> new Workers(0));
    }
}
