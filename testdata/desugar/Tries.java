// flags: --null-ops=all
// A try empties the operand stack, so a switch expression that holds one is the hardest operand.
public class Tries {
    static final StringBuilder log = new StringBuilder();

    Tries next;
    String name;

    Tries(String name) { this.name = name; }

    static <T> T note(T value) {
        log.append(value instanceof Tries t ? t.name : value).append(' ');
        return value;
    }

    static void show(Object result) {
        System.out.println(log + "-> " + result);
        log.setLength(0);
    }

    static void run(Tries t, String text, String[] texts) {
        // The operators inside each part of the try.
        show(switch (texts.length) {
            default -> {
                try (var reader = (text?.isEmpty() ?: true) ? null : new java.io.StringReader(text)) {
                    yield (char) (reader?.read() ?: (int) '-') + t!!.name;
                } catch (java.io.IOException | NullPointerException e) {
                    yield note(t)?.name ?: e.getMessage();
                } finally {
                    note(t?.next?.name);
                }
            }
        });
        // The try left of an operator, where it runs once.
        show((switch (0) { default -> { try { yield note(t.next); } catch (NullPointerException e) { yield null; } } })?.name ?: "none");
        // The try right of an operator, where it may be skipped, with other values on the stack.
        show(1L + ":" + (note(text) ?: switch (0) { default -> { try { yield note(t.name); } catch (NullPointerException e) { yield "caught"; } } }));
        show(note(text)?.concat(switch (0) { default -> { try { yield note(texts[1]); } catch (RuntimeException e) { yield "!"; } finally { note("finally"); } } }));
        show(note(t)?.name?.toCharArray()?[switch (0) { default -> { try { yield Integer.parseInt(text); } catch (NumberFormatException e) { yield 0; } } }] ?: '?');
        show(texts[note(0)] ??= switch (0) { default -> { try { yield note(text.trim()); } catch (NullPointerException e) { yield "filled"; } } });
        show(switch (0) { default -> { try { String first = text ?: throw new Exception("thrown"); yield first; } catch (Exception e) { yield e.getMessage(); } } });
    }

    public static void main(String[] args) {
        Tries first = new Tries("first");
        first.next = new Tries("second");
        run(first, "1", new String[] {"a", "b"});
        run(first, null, new String[1]);
        run(null, "x", new String[1]);
        run(null, null, new String[1]);
    }
}
