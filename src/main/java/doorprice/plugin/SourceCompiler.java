package doorprice.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import doorprice.support.BadInputException;
import doorprice.support.Io;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one source file in memory, against doorprice and its libraries. */
final class SourceCompiler {
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xmaxerrs", "10");
  private static final String TAB = " ".repeat(4);

  private static final Map<String, String> IMPORTS =
      Map.of(
          "BlindPolicy|InformedPolicy|Move|Negotiation|Round", "doorprice.policy",
          "SupplierStrategy|Turn|OwnLine|PastOffer", "doorprice.strategy",
          "Market|SupplyCurve", "doorprice.market",
          "Map|HashMap|List|Random", "java.util");

  private SourceCompiler() {}

  /** The bytecode by class name, or a {@link BadInputException} with a fault for each error. */
  static Map<String, byte[]> compile(Path file, String source) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          file + ": this Java has no compiler; run doorprice on a JDK, or pass your code as a jar");
    }
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var classes = new TreeMap<String, byte[]>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      // Without this, javac would also compile any source that lies on the class path.
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      var output = inMemory(files, classes);
      var units = List.of(unit(file, source));
      if (compiler.getTask(Writer.nullWriter(), output, diagnostics, OPTIONS, null, units).call()) {
        return classes;
      }
    } catch (IOException e) {
      throw Io.cannot("compile " + file, e);
    }
    var faults = new ArrayList<String>();
    for (Diagnostic<?> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        faults.add(describe(file, source, diagnostic));
      }
    }
    throw new BadInputException(faults.isEmpty() ? List.of(file + ": does not compile") : faults);
  }

  private static String describe(Path file, String source, Diagnostic<?> error) {
    String message =
        error.getMessage(Locale.ROOT).replaceAll("doorprice\\.(policy|strategy)\\.", "");
    if (error.getPosition() == Diagnostic.NOPOS) {
      return file + ": " + message;
    }
    int at = (int) Math.min(error.getPosition(), source.length());
    String before = source.substring(source.lastIndexOf('\n', at - 1) + 1, at).replace("\t", TAB);
    String after = source.substring(at).lines().findFirst().orElse("").replace("\t", TAB);
    return String.join(
        "\n",
        file + ":" + error.getLineNumber() + ": " + message + advice(error, after),
        before + after,
        " ".repeat(before.length()) + "^");
  }

  private static String advice(Diagnostic<?> error, String code) {
    boolean unknown = String.valueOf(error.getCode()).startsWith("compiler.err.cant.resolve");
    return IMPORTS.entrySet().stream()
        .filter(types -> unknown && code.matches("(" + types.getKey() + ")\\b.*"))
        .map(types -> "\n  add: import " + types.getValue() + ".*;")
        .findFirst()
        .orElse("");
  }

  private static JavaFileObject unit(Path file, String text) {
    return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      // As with `java File.java`, the file's name need not be the class's.
      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager inMemory(JavaFileManager files, Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<>(files) {

      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/policy.class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(className, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
