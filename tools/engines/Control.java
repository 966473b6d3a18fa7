import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;

/**
 * Starts the servers and prints their ports. It answers each line of input with the bytes of heap
 * in use, and stops at the end of input, so that no server outlives the program that started it.
 */
public class Control {
  public static void main(String[] arguments) {
    PrintStream answers = System.out;
    System.setOut(System.err);
    try {
      answers.println(Servers.start());
      var input = new BufferedReader(new InputStreamReader(System.in));
      while (input.readLine() != null) {
        System.gc();
        answers.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      }
    } catch (Throwable error) {
      error.printStackTrace();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
