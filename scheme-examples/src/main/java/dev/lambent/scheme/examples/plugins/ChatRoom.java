package dev.lambent.scheme.examples.plugins;

import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.examples.ScriptFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Shows each message to the plug-ins. One that fails is removed, and the others go on. */
public final class ChatRoom implements AutoCloseable {
  private final Map<String, Plugin> plugins = new LinkedHashMap<>();
  private final List<String> members;
  private final PrintWriter out;

  ChatRoom(List<String> members, PrintWriter out) {
    this.members = members;
    this.out = out;
  }

  /** Plays a short conversation to the plug-ins in {@code directory}. */
  public static void run(Path directory, PrintWriter out) throws IOException {
    try (ChatRoom room = new ChatRoom(List.of("red", "blue"), out)) {
      for (Path file : ScriptFiles.in(directory)) {
        room.install(file);
      }
      room.post("red", "hello");
      room.post("blue", "+1 red");
      room.post("blue", "+1 red");
    }
  }

  void install(Path file) {
    String name = file.getFileName().toString();
    Plugin plugin = new Plugin(members);
    plugins.put(name, plugin);
    guarded(name, () -> plugin.load(Source.of(file)));
  }

  void post(String sender, String text) {
    out.println("<" + sender + "> " + text);
    new LinkedHashMap<>(plugins)
        .forEach(
            (name, plugin) -> guarded(name, () -> print(name, plugin.repliesTo(sender, text))));
  }

  private void print(String name, List<String> replies) {
    replies.forEach(reply -> out.println("<" + name + "> " + reply));
  }

  private void guarded(String name, Runnable action) {
    try {
      action.run();
    } catch (SchemeException e) {
      out.println("* " + name + " is removed: " + e.reason());
      Objects.requireNonNull(plugins.remove(name)).close();
    }
  }

  @Override
  public void close() {
    plugins.values().forEach(Plugin::close);
  }
}
