package org.solrclir.cli.internal.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.dictionary.Backup;
import org.solrclir.text.InputException;

/** A backup on disk. A crash while it is written leaves the old file or the new one. */
public record BackupFile(Path file) implements DictionaryPlace {
  @Override
  public Backup read(List<Origin> layers) throws IOException {
    Backup backup = Backup.read(WholeFile.read(file, Backup.MAX_MEGABYTES));
    return layers.isEmpty() ? backup : backup.only(layers, file.toString());
  }

  @Override
  public List<String> write(Backup backup, boolean replace) throws IOException {
    Path target = target(replace);
    Path pending = Files.createTempFile(target.getParent(), target.getFileName() + ".", ".pending");
    try {
      Files.writeString(pending, backup.toJson());
      IOUtils.fsync(pending, false);
      Files.move(pending, target, StandardCopyOption.ATOMIC_MOVE);
      IOUtils.fsync(target.getParent(), true);
    } finally {
      Files.deleteIfExists(pending);
    }
    return backup.layers().entrySet().stream()
        .map(layer -> layer.getKey().code() + ": " + layer.getValue().rows() + " rows")
        .toList();
  }

  /** The file to write, at the end of any link. */
  private Path target(boolean replace) throws IOException {
    if (Files.notExists(file)) {
      if (!Files.isDirectory(file.toAbsolutePath().getParent())) {
        throw new InputException(file.toString(), "its folder does not exist");
      }
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "is a folder or a device; name a file");
    }
    if (!replace) {
      throw new InputException(file.toString(), "exists; to overwrite it, give --replace");
    }
    return file.toRealPath();
  }

  @Override
  public void close() {
    // The file is open only while it is read or written.
  }
}
