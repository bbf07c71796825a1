package dev.lambent.scheme.cli;

import java.util.List;

/** The entry point of {@code scheme.jar}. */
public final class Main {
  /** The stack of the evaluating thread. Only the part that is used takes memory. */
  private static final long THREAD_STACK = 256L << 20;

  private Main() {}

  /** Runs the command line, and ends the JVM with its status. */
  public static void main(String[] arguments) throws InterruptedException {
    System.exit(run(ProcessArguments.recover(arguments), Streams.ofProcess()));
  }

  /** Runs the command line on a thread with a large stack, and returns the exit status. */
  static int run(List<String> arguments, Streams streams) throws InterruptedException {
    Command command = new Command(arguments, streams);
    Thread thread = new Thread(null, command, "scheme", THREAD_STACK);
    thread.start();
    thread.join();
    return command.status();
  }
}
