package org.laydown.updatesite.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Notes what a folder was made from, so that it is made again only when that changes. */
public final class Stamp {
  private static final String FILE = ".made-from";

  /** Fills a folder. */
  public interface Maker {
    void make() throws IOException;
  }

  private Stamp() {}

  /** Empties the folder and has it filled, unless a finished one has the same fingerprint. */
  public static void refresh(Path folder, String fingerprint, Maker maker) throws IOException {
    Path stamp = folder.resolve(FILE);
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(fingerprint)) {
      Files.deleteIfExists(stamp);
      Folders.empty(folder);
      maker.make();
      Files.writeString(stamp, fingerprint);
    }
  }
}
