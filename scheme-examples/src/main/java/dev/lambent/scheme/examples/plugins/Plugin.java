package dev.lambent.scheme.examples.plugins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.Data;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.data.SchemeList;
import dev.lambent.scheme.error.EvaluationException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stranger's script, in an interpreter of its own. It defines {@code on-message}. */
final class Plugin implements AutoCloseable {
  private static final Limits LIMITS =
      Limits.defaults()
          .withMaxSteps(1_000_000)
          .withMaxMemory(4 << 20)
          .withMaxDepth(10_000)
          .withTimeout(Duration.ofSeconds(5));
  private static final int MAX_REPLIES = 3;
  private static final int MAX_REPLY_LENGTH = 200;

  private final List<String> members;
  private final List<String> replies = new ArrayList<>();
  private final Interpreter scheme;

  Plugin(List<String> members) {
    this.members = List.copyOf(members);
    scheme =
        Interpreter.builder()
            .builtins(this)
            .limits(LIMITS)
            .output(Writer.nullWriter())
            .error(Writer.nullWriter())
            .build();
  }

  void load(Source source) {
    scheme.eval(source);
  }

  List<String> repliesTo(String sender, String text) {
    replies.clear();
    scheme.call("on-message", sender, text);
    return List.copyOf(replies);
  }

  /** The limits count what a script keeps. What it makes the host keep, the host must bound. */
  @Builtin("say")
  void say(@Nullable String text) {
    if (replies.size() == MAX_REPLIES) {
      throw new EvaluationException("say: at most " + MAX_REPLIES + " replies to a message");
    } else if (text == null
        || text.length() > MAX_REPLY_LENGTH
        || text.chars().anyMatch(Character::isISOControl)) {
      throw new EvaluationException(
          "say: expected one line of at most " + MAX_REPLY_LENGTH + " characters");
    }
    replies.add(text);
  }

  @Builtin("members")
  SchemeList members() {
    return Data.listOf(members);
  }

  @Override
  public void close() {
    scheme.close();
  }
}
