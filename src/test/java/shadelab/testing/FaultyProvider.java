package shadelab.testing;

import static shadelab.testing.FaultyFileSystem.unwrap;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import shadelab.testing.FaultyFileSystem.Operation;

/** Performs the operations of a {@link FaultyFileSystem}. */
final class FaultyProvider extends FileSystemProvider {
  private final FaultyFileSystem system;

  FaultyProvider(FaultyFileSystem system) {
    this.system = system;
  }

  private FileSystemProvider real() {
    return system.realProvider();
  }

  private interface Step {
    void run() throws IOException;
  }

  private void perform(Operation operation, Path file, Step step) throws IOException {
    system.perform(
        operation,
        file,
        () -> {
          step.run();
          return file;
        });
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return new Channel(
        path,
        system.perform(
            options.contains(StandardOpenOption.WRITE) ? Operation.CREATE : Operation.READ,
            path,
            () -> real().newFileChannel(unwrap(path), options, attributes)));
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(path, options, attributes);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> entries =
        system.perform(
            Operation.READ,
            folder,
            () -> {
              try (Stream<Path> listed = Files.list(unwrap(folder))) {
                return listed.map(system::wrap).toList();
              }
            });
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return entries.iterator();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    perform(Operation.CREATE, folder, () -> real().createDirectory(unwrap(folder), attributes));
  }

  @Override
  public void delete(Path path) throws IOException {
    perform(Operation.DELETE, path, () -> real().delete(unwrap(path)));
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    // As on a real disk, an atomic move replaces its target.
    perform(
        Operation.RENAME,
        from,
        () -> real().move(unwrap(from), unwrap(to), StandardCopyOption.REPLACE_EXISTING));
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    perform(Operation.READ, path, () -> real().checkAccess(unwrap(path), modes));
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    return system.perform(
        Operation.READ, path, () -> real().readAttributes(unwrap(path), type, options));
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    return real().getFileAttributeView(unwrap(path), type, options);
  }

  @Override
  public String getScheme() {
    return "faulty";
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isSameFile(Path one, Path other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isHidden(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileStore getFileStore(Path path) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  private final class Channel extends FileChannel {
    private final Path path;
    private final FileChannel real;
    private boolean locked;

    Channel(Path path, FileChannel real) {
      this.path = path;
      this.real = real;
    }

    /** A long write takes two operations, so that a crash can leave half of it. */
    @Override
    public int write(ByteBuffer bytes) throws IOException {
      int length = bytes.position() == 0 ? (bytes.remaining() + 1) / 2 : bytes.remaining();
      ByteBuffer part = bytes.slice(bytes.position(), length);
      int written = system.perform(Operation.WRITE, path, () -> real.write(part));
      bytes.position(bytes.position() + written);
      return written;
    }

    @Override
    public int read(ByteBuffer bytes) throws IOException {
      return real.read(bytes);
    }

    @Override
    public void force(boolean metadata) throws IOException {
      perform(Operation.FLUSH, path, () -> real.force(metadata));
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) throws IOException {
      return system.perform(
          Operation.LOCK,
          path,
          () -> {
            locked = true;
            return real.lock(position, size, shared);
          });
    }

    @Override
    protected void implCloseChannel() throws IOException {
      if (locked) {
        perform(Operation.UNLOCK, path, real::close);
      } else {
        real.close();
      }
    }

    @Override
    public long size() throws IOException {
      return real.size();
    }

    @Override
    public long position() throws IOException {
      return real.position();
    }

    @Override
    public FileChannel position(long position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long read(ByteBuffer[] buffers, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int read(ByteBuffer bytes, long position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] buffers, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer bytes, long position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FileChannel truncate(long size) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) {
      throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
      throw new UnsupportedOperationException();
    }
  }
}
