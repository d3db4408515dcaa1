// flags: --add-exports java.base/sun.nio.ch=ALL-UNNAMED
class AddedExport {
    sun.nio.ch.DirectBuffer buffer;
}
