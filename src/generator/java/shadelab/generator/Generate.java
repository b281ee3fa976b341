package shadelab.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes every model and texture into the folder that is given as the command-line argument. */
public final class Generate {
  private Generate() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("Usage: shadelab.generator.Generate FOLDER");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Path.of(args[0]));
    Statue statue = new Statue();
    statue.fine().write(folder, "statue");
    statue.coarse().write(folder, "statue-coarse");
    ImageIO.write(Marble.image(), "png", folder.resolve("statue.png").toFile());
    Dragon.model().write(folder, "dragon");
    Tree.model().write(folder, "tree");
    Teapot.model().write(folder, "teapot");
    Room.model().write(folder, "room");
    Props.block().write(folder, "block");
    ImageIO.write(Props.chequer(), "png", folder.resolve("chequer.png").toFile());
    ImageIO.write(Letters.image(), "png", folder.resolve("letters.png").toFile());
    Cobbles cobbles = new Cobbles();
    ImageIO.write(cobbles.heights(), "png", folder.resolve("cobbles-height.png").toFile());
    ImageIO.write(cobbles.normals(), "png", folder.resolve("cobbles-normal.png").toFile());
  }
}
