package dev.lambent.scheme.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the index and the reference of the standard library; {@code LibraryIndex} in the core
 * describes both files. It relies on the layout of the sources, and so needs no reader: a
 * definition starts in the first column, and the {@code ;;} lines right above it describe it.
 */
public final class LibraryIndexer {
  private static final String HOME = "dev/lambent/scheme/library/";
  static final String BUILTINS = HOME + "builtins.tsv";

  private static final Pattern DEFINITION =
      Pattern.compile(
          "^((?:;; .*\\n|;;\\n)*+)(\\((define|define-syntax|define-record-type) +(\\(?)([^\\s()]+)([^()]*))",
          Pattern.MULTILINE);
  private static final Pattern RECORD_PART = Pattern.compile("\\(([^()]*)\\)|[^\\s()]+");
  private static final Pattern LIBRARY =
      Pattern.compile("\\(define-library (\\([^()]*\\))\\s+\\(export\\s");
  private static final Pattern EXPORT =
      Pattern.compile("\\(rename\\s+([^\\s()]+)\\s+([^\\s()]+)\\)|[^\\s()]+");

  private final Map<String, String> index = new TreeMap<>();
  private final Map<String, String> reference = new TreeMap<>();

  private LibraryIndexer() {}

  /** Takes the folder of resources and the folder of compiled classes. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0], HOME);
    Path classes = Path.of(args[1]);
    LibraryIndexer indexer = new LibraryIndexer();
    for (String line : Files.readAllLines(classes.resolve(BUILTINS))) {
      String[] field = line.split("\t", -1);
      indexer.add(field[0], String.join("\t", "builtin", field[1], field[2], field[3], field[4]));
      indexer.reference.put(field[0], field[5] + "\t" + field[6]);
    }
    for (String line : Files.readAllLines(sources.resolve("forms.tsv"))) {
      String[] field = line.split("\t", 2);
      indexer.add(field[0], "form");
      indexer.reference.put(field[0], field[1]);
    }
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.sorted().toList()) {
        String name = sources.relativize(file).toString().replace('\\', '/');
        if (name.endsWith(".scm")) {
          indexer.addDefinitions(name, Files.readString(file));
        } else if (name.endsWith(".sld")) {
          indexer.addLibrary(name, Files.readString(file));
        }
      }
    }
    indexer.addDefaults(Files.readAllLines(sources.resolve("default.txt")));
    write(indexer.index, classes.resolve(HOME + "index.tsv"));
    write(indexer.reference, classes.resolve(HOME + "reference.tsv"));
  }

  private void add(String key, String entry) {
    String earlier = index.put(key, entry);
    if (earlier != null) {
      throw new IllegalStateException(key + " is defined twice: " + earlier + " and " + entry);
    }
  }

  private void addDefinitions(String file, String text) {
    for (Matcher found = DEFINITION.matcher(text); found.find(); ) {
      String form = found.group(3);
      String name = found.group(5);
      boolean procedure = !found.group(4).isEmpty();
      String entry =
          (form.equals("define-syntax") ? "macro\t" : "variable\t") + file + "\t" + found.start(2);
      String description = found.group(1).replaceAll("(?m)^;;", "").replaceAll("\\s+", " ").strip();
      add(name, entry);
      String usage = procedure ? "(" + name + found.group(6).replaceAll("\\s+", " ") + ")" : name;
      int colon = description.indexOf("): ");
      if (description.startsWith("(") && colon > 0) {
        usage = description.substring(0, colon + 1);
        description = description.substring(colon + 3);
      }
      reference.put(name, usage + "\t" + description);
      if (form.equals("define-record-type")) {
        int end = text.indexOf("\n\n", found.end(5));
        addRecordProcedures(text.substring(found.end(5), end < 0 ? text.length() : end), entry);
      }
    }
  }

  /** Adds the constructor, the predicate, and the procedures that follow each field's name. */
  private void addRecordProcedures(String clauses, String entry) {
    Matcher part = RECORD_PART.matcher(clauses.replaceAll(";.*", ""));
    for (int i = 0; part.find(); i++) {
      List<String> words =
          List.of((part.group(1) == null ? part.group() : part.group(1)).split("\\s+"));
      for (String name : i < 2 ? words.subList(0, 1) : words.subList(1, words.size())) {
        if (!name.equals("#f")) {
          add(name, entry);
        }
      }
    }
  }

  private void addLibrary(String file, String text) {
    String code = text.replaceAll(";.*", "");
    Matcher head = LIBRARY.matcher(code);
    if (!head.find()) {
      throw new IllegalStateException(file + " must be (define-library NAME (export ...))");
    }
    StringJoiner exports = new StringJoiner("\t");
    for (Matcher export = EXPORT.matcher(code.substring(head.end())); export.find(); ) {
      exports.add(
          export.group(1) == null ? export.group() : export.group(2) + " " + export.group(1));
    }
    add(head.group(1), exports.toString());
    String description = text.substring(0, text.indexOf("(define-library"));
    reference.put(
        head.group(1),
        head.group(1)
            + "\t"
            + description.replaceAll("(?m)^;+", "").replaceAll("\\s+", " ").strip());
  }

  /** Adds what a script sees with no import. Each line is a library or a name; the first wins. */
  private void addDefaults(List<String> lines) {
    for (String line : lines) {
      if (!line.isBlank() && !line.startsWith(";")) {
        for (String export :
            (line.startsWith("(") ? index.getOrDefault(line, "") : line).split("\t", -1)) {
          int space = export.indexOf(' ');
          if (!export.isEmpty()) {
            index.putIfAbsent(
                "'" + (space < 0 ? export : export.substring(0, space)),
                export.substring(space + 1));
          }
        }
      }
    }
  }

  private static void write(Map<String, String> rows, Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    rows.forEach((key, row) -> text.append(key).append('\t').append(row).append('\n'));
    Files.writeString(file, text);
  }
}
