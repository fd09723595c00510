package io.gedjoin.spark.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.spark.testing.LocalSpark;
import io.gedjoin.spark.testing.OtherFileSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"", "file:", "other:"})
  void tasksWriteWhatTheDriverReads(String scheme) throws IOException {
    Folder root = Folder.at(scheme + temp + "/a b%20c", OtherFileSystem.addTo(new Configuration()));
    Folder work = root.child("work");
    assertFalse(root.exists());
    assertEquals(List.of(), root.list());
    assertTrue(SerializationUtils.serialize(work).length < 2000);

    List<String> names =
        LocalSpark.context()
            .parallelize(List.of("one", "three"), 2)
            .map(
                text -> {
                  String name = Folder.freshName("part", ".txt");
                  try (OutputStream out = work.create(name)) {
                    out.write(text.getBytes(UTF_8));
                  }
                  return name;
                })
            .collect();
    assertEquals(names, work.list().stream().map(Folder.Entry::name).toList());

    work.move(names.get(1), root.child("kept"), "it");
    work.delete();
    assertEquals(List.of(new Folder.Entry("it", false, 5)), root.child("kept").list());
    assertEquals("three", Files.readString(temp.resolve("a b%20c/kept/it")));
    assertEquals("three", new String(root.child("kept").read("it"), UTF_8));
    assertFalse(root.exists("work"));
  }

  @Test
  void aColonInARelativeNameIsNoScheme() throws IOException {
    assertEquals(
        Path.of("run-12:30").toAbsolutePath().toString(),
        Folder.at("run-12:30", new Configuration()).toString());
  }

  @Test
  void containsSeesThroughLinksAndDeleteDoesNot() throws IOException {
    Folder real = Folder.local(temp.resolve("real"));
    real.write("file", new byte[1]);
    Files.createDirectory(temp.resolve("links"));
    Path link = Files.createSymbolicLink(temp.resolve("links/to"), temp.resolve("real"));
    assertTrue(real.contains(Folder.local(link).child("new")));
    assertFalse(real.contains(Folder.local(temp.resolve("really"))));

    Folder.local(temp.resolve("links")).delete();
    assertTrue(real.exists("file"));
  }
}
