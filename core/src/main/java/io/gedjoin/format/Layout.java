package io.gedjoin.format;

import java.io.Serializable;

/** All that a parser must know about a file besides the text of a record. */
public sealed interface Layout extends Serializable {
  /** t/v/e text. */
  record Tve() implements Layout {}

  /** Molfiles. */
  record Sdf() implements Layout {}

  /**
   * Rows with a SMILES column.
   *
   * @param delimiter a space stands for any white space
   * @param id the id's column from 0, or -1
   * @param width the number of headings, or 0 without a header
   */
  record Table(char delimiter, int smiles, int id, int width) implements Layout {}

  /** JSON objects, with the names of the fields that matter. */
  record Fields(String smiles, String id) implements Layout {}

  /** XML graph elements, with the GraphML key declarations that came before them. */
  record Xml(Format format, String keys) implements Layout {}
}
