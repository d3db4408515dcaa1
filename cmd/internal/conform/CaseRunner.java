import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Verifies and runs one case after another, each in a class loader of its own.
 * A request is a line of fields: two class folders, a file for the output, the
 * main class or nothing, and the classes to verify. The reply is one word.
 */
public class CaseRunner {
    public static void main(String[] args) throws Exception {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        PrintStream replies = System.out;
        System.setIn(new ByteArrayInputStream(new byte[0]));
        replies.println("ready");
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] fields = line.split("\t", -1);
            URL[] path = {new File(fields[0]).toURI().toURL(), new File(fields[1]).toURI().toURL()};
            URLClassLoader loader = new URLClassLoader(path, ClassLoader.getSystemClassLoader().getParent());
            PrintStream output = new PrintStream(fields[2], "UTF-8");
            System.setOut(output);
            System.setErr(output);
            Thread.currentThread().setContextClassLoader(loader);
            String reply = verify(loader, fields) ? run(loader, fields[3]) : "unverified";
            output.close();
            loader.close();
            replies.println(reply);
        }
    }

    /** Listing its methods links a class, and so verifies it, without initialising it. */
    static boolean verify(ClassLoader loader, String[] fields) {
        for (int i = 4; i < fields.length; i++) {
            try {
                Class.forName(fields[i].replace('/', '.'), false, loader).getDeclaredMethods();
            } catch (VerifyError | ClassFormatError e) {
                System.out.println(fields[i] + ": " + e);
                return false;
            } catch (LinkageError | ClassNotFoundException | SecurityException e) {
                // It was compiled against more than is here.
            }
        }
        return true;
    }

    static String run(ClassLoader loader, String main) {
        try {
            if (!main.isEmpty()) {
                Method method = Class.forName(main, true, loader).getMethod("main", String[].class);
                method.setAccessible(true);
                method.invoke(null, new Object[] {new String[0]});
            }
            return "ran";
        } catch (Throwable e) {
            return "failed";
        }
    }
}
