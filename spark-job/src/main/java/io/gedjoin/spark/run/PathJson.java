package io.gedjoin.spark.run;

import static io.gedjoin.edit.EditOperation.NONE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.gedjoin.edit.EditOperation;
import io.gedjoin.edit.VertexMapping;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Spells an edit path as JSON, in the input's own names for vertices and labels. */
record PathJson(List<String> leftNames, List<String> rightNames, List<String> labels) {
  private static final JsonFactory JSON = new JsonFactory();

  /** Every vertex of both graphs once, as {@code [left, right]} with null for no partner. */
  byte[] of(VertexMapping mapping) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartArray();
      for (int u = 0; u < mapping.size(); u++) {
        writePartners(u, mapping.image(u), out);
      }
      VertexMapping inverse = mapping.inverse(rightNames.size());
      for (int v = 0; v < inverse.size(); v++) {
        if (inverse.image(v) == VertexMapping.DELETED) {
          writePartners(VertexMapping.DELETED, v, out);
        }
      }
      out.writeEndArray();
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void writePartners(int u, int v, JsonGenerator out) throws IOException {
    out.writeStartArray();
    out.writeString(u == VertexMapping.DELETED ? null : leftNames.get(u));
    out.writeString(v == VertexMapping.DELETED ? null : rightNames.get(v));
    out.writeEndArray();
  }

  /** One object for each operation, without the fields that do not apply to it. */
  byte[] of(List<EditOperation> operations) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      out.writeStartArray();
      for (EditOperation operation : operations) {
        out.writeStartObject();
        out.writeStringField("op", operation.kind().name().toLowerCase(Locale.ROOT));
        writePlace("left", leftNames, operation.leftFirst(), operation.leftSecond(), out);
        writePlace("right", rightNames, operation.rightFirst(), operation.rightSecond(), out);
        if (operation.leftLabel() != NONE) {
          out.writeStringField("from", labels.get(operation.leftLabel()));
        }
        if (operation.rightLabel() != NONE) {
          out.writeStringField("to", labels.get(operation.rightLabel()));
        }
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Always a list, of one vertex or of an edge's two, so that one schema reads all operations. */
  private static void writePlace(
      String side, List<String> names, int first, int second, JsonGenerator out)
      throws IOException {
    if (first != NONE) {
      out.writeArrayFieldStart(side);
      out.writeString(names.get(first));
      if (second != NONE) {
        out.writeString(names.get(second));
      }
      out.writeEndArray();
    }
  }
}
