import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.spi.ToolProvider;

/**
 * Runs javac on each line of its input, whose arguments are set apart by tabs. It answers each with one line:
 * the status, and the lines of the log, also set apart by tabs. With Lombok on this JVM's class path, that is loaded once.
 */
public class Oracle {
    public static void main(String[] args) throws IOException {
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        System.setOut(System.err);
        for (String request; (request = requests.readLine()) != null; ) {
            StringWriter log = new StringWriter();
            PrintWriter writer = new PrintWriter(log);
            int status = javac.run(writer, writer, request.split("\t"));
            answers.println(status + "\t" + log.toString().replaceAll("\\R", "\t"));
        }
    }
}
