package io.ramplan.formats;

import java.util.function.Consumer;

/** Hears what a reader has to say of its input. Every message starts with its place there. */
public interface Remarks {
  /** A row or a leg cannot be used, though others may be. */
  void refuse(String message);

  /** Something was assumed, corrected or rightly left out. */
  void warn(String message);

  /** This share of a long file has been read. */
  default void progress(double share) {}

  static Remarks of(Consumer<String> refusals, Consumer<String> warnings) {
    return new Remarks() {
      @Override
      public void refuse(String message) {
        refusals.accept(message);
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }
    };
  }
}
