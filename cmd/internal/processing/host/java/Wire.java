package elvisc.host;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;

/** The host's end of the pipes to elvisc. wire.go describes the format. */
final class Wire {
    private static final int PIECE = 480;

    private final DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16));
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    private final ArrayDeque<String[]> arrived = new ArrayDeque<>();
    private final Object asking = new Object();
    private final byte[] mark;
    private boolean finished;

    Wire(String key) {
        mark = ("\0" + key).getBytes(StandardCharsets.US_ASCII);
    }

    /** Queues the records that arrive, and returns when elvisc has closed the pipe or died. */
    void pump() {
        try {
            while (true) {
                String[] record = new String[in.readInt()];
                for (int i = 0; i < record.length; i++) {
                    byte[] field = new byte[in.readInt()];
                    in.readFully(field);
                    record[i] = new String(field, StandardCharsets.UTF_8);
                }
                synchronized (arrived) {
                    arrived.add(record);
                    arrived.notifyAll();
                }
            }
        } catch (IOException closed) {
            // That is the end which the caller waits for.
        }
    }

    /** Lets {@link #hasMore} know that no record will follow. */
    void finish() {
        synchronized (arrived) {
            finished = true;
            arrived.notifyAll();
        }
    }

    /** Waits until it is known whether there is another record. */
    boolean hasMore() {
        synchronized (arrived) {
            while (arrived.isEmpty() && !finished) {
                try {
                    arrived.wait();
                } catch (InterruptedException e) {
                    // That was meant for the task that has ended.
                }
            }
            return !finished;
        }
    }

    /** Waits for the next record. A processor may have interrupted the thread, which then stays so. */
    String[] receive() {
        boolean interrupted = false;
        synchronized (arrived) {
            while (arrived.isEmpty()) {
                try {
                    arrived.wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) Thread.currentThread().interrupt();
            return arrived.remove();
        }
    }

    /** Sends a record, and returns the one field of the answer. */
    String ask(Object... fields) {
        synchronized (asking) {
            send(fields);
            return receive()[0];
        }
    }

    /** Sends a record. A field is bytes, or else goes as text. */
    synchronized void send(Object... fields) {
        try {
            ByteArrayOutputStream buffer = new ByteArrayOutputStream();
            DataOutputStream record = new DataOutputStream(buffer);
            record.writeInt(fields.length);
            for (Object field : fields) {
                byte[] bytes = field instanceof byte[] raw ? raw : String.valueOf(field).getBytes(StandardCharsets.UTF_8);
                record.writeInt(bytes.length);
                record.write(bytes);
            }
            byte[] all = buffer.toByteArray();
            for (int at = 0; at < all.length; at += PIECE) {
                int length = Math.min(PIECE, all.length - at);
                buffer.reset();
                record.write(mark);
                record.writeShort(length);
                record.write(all, at, length);
                buffer.writeTo(out);
            }
        } catch (IOException gone) {
            // elvisc has died, which pump sees too.
        }
    }
}
