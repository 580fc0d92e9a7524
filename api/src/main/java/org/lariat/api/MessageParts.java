package org.lariat.api;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The texts and mentions that each failure's message is made of, kept as long as the failure is.
 * They are not a component of the record, because a third component would stop the pattern {@code
 * Failure(var kind, var message)} from compiling.
 */
final class MessageParts {
  private static final Map<Reference<?>, List<Object>> PARTS = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Failure> COLLECTED = new ReferenceQueue<>();

  private MessageParts() {}

  static void attach(Failure failure, List<Object> parts) {
    for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
      PARTS.remove(gone);
    }
    PARTS.put(new Key(failure, COLLECTED), parts);
  }

  static List<Object> of(Failure failure) {
    try {
      return PARTS.getOrDefault(new Key(failure, null), List.of(failure.message()));
    } finally {
      // Both keys are weak, so a failure at its last use could otherwise go during the look-up.
      Reference.reachabilityFence(failure);
    }
  }

  /** Compares by identity, since equal failures may have different parts and lifetimes. */
  private static final class Key extends WeakReference<Failure> {
    private final int hash;

    Key(Failure failure, @Nullable ReferenceQueue<Failure> queue) {
      super(failure, queue);
      hash = System.identityHashCode(failure);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Failure failure = get();
      return this == other
          || (failure != null && other instanceof Key key && key.refersTo(failure));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
