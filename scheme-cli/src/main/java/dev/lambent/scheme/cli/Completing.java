package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Finds the word at the cursor, and completes it as a command, a file name or a Scheme name. */
final class Completing implements Parser, Completer {
  private static final String BREAKS = "()[]\";'`,@";

  private final Inspector inspector;

  Completing(Inspector inspector) {
    this.inspector = inspector;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    int start = cursor;
    while (start > 0
        && !Character.isWhitespace(line.charAt(start - 1))
        && BREAKS.indexOf(line.charAt(start - 1)) < 0) {
      start--;
    }
    return new Word(line, start == 1 && line.startsWith(",") ? 0 : start, cursor);
  }

  /** A backslash means nothing to the editor, only to the reader. */
  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String word = line.word();
    if (word.startsWith(",")) {
      for (ReplCommand command : ReplCommand.values()) {
        candidates.add(new Candidate(command.word()));
      }
    } else {
      boolean file = line.line().startsWith(",load ") || isInString(line);
      for (String name : file ? files(word) : inspector.complete(word)) {
        // Not "complete", which would add a space where a bracket or a quote may belong.
        candidates.add(new Candidate(name, name, null, null, null, null, false));
      }
    }
  }

  private static boolean isInString(ParsedLine line) {
    return Token.scan(line.line().substring(0, line.cursor())).stream()
        .anyMatch(token -> token.kind() == Token.Kind.STRING && token.unfinished());
  }

  private static List<String> files(String prefix) {
    String directory = prefix.substring(0, prefix.lastIndexOf('/') + 1);
    try (Stream<Path> entries = Files.list(Path.of(directory))) {
      return entries
          .map(entry -> directory + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .toList();
    } catch (IOException | InvalidPathException noSuchDirectory) {
      return List.of();
    }
  }

  private record Word(String line, int start, int cursor) implements CompletingParsedLine {
    @Override
    public String word() {
      return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
      return cursor - start;
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor();
    }

    @Override
    public int rawWordLength() {
      return wordCursor();
    }
  }
}
