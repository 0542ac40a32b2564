package org.stylotrim.corpus.text;

/** Text between two cleaning stages, with the way back to its source. */
public record MappedText(String text, OffsetMap offsets) {
  public static MappedText of(String source) {
    return new MappedText(source, OffsetMap.IDENTITY);
  }

  public Editor edit() {
    return new Editor(this);
  }

  /** Replaces stretches from left to right. It copies nothing until the first replacement. */
  public static final class Editor {
    private final MappedText original;
    private final StringBuilder out = new StringBuilder(0);
    private final OffsetMap.Builder marks = new OffsetMap.Builder();
    private int copied;

    private Editor(MappedText original) {
      this.original = original;
    }

    /** The offset up to which the text is settled; the next replacement starts here or later. */
    public int position() {
      return copied;
    }

    public void replace(int from, int to, String replacement) {
      out.ensureCapacity(original.text.length());
      out.append(original.text.substring(copied, from));
      for (int i = 0; i < replacement.length(); i++) {
        // The last character stands for the end of the stretch, so that a span covers all of it.
        boolean last = i > 0 && i == replacement.length() - 1;
        marks.mark(out.length(), last ? to - 1 : Math.min(from + i, to - 1));
        out.append(replacement.charAt(i));
      }
      marks.mark(out.length(), to);
      copied = to;
    }

    public MappedText finish() {
      return copied == 0
          ? original
          : new MappedText(
              out.append(original.text.substring(copied)).toString(),
              marks.build(original.offsets));
    }
  }
}
