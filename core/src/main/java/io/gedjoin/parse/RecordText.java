package io.gedjoin.parse;

/** Joins the lines of a record, and stops keeping them at the limit. */
public final class RecordText {
  private final StringBuilder text = new StringBuilder(1 << 7);
  private long firstLine = -1;
  private boolean tooLong;

  public void add(LineReader.Line line, String end) {
    firstLine = firstLine < 0 ? line.number() : firstLine;
    tooLong |= line.tooLong() || text.length() + line.text().length() > Limits.RECORD_BYTES;
    if (!tooLong || text.isEmpty()) {
      text.append(line.text()).append(end);
    }
  }

  public boolean isEmpty() {
    return firstLine < 0;
  }

  public RawRecord toRecord(String fault) {
    if (tooLong) {
      return RawRecord.damaged(
          firstLine, text.substring(0, Math.min(text.length(), 2000)), Limits.RECORD_TOO_LONG);
    }
    return new RawRecord(firstLine, text.toString(), fault);
  }
}
