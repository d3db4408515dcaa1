class NotExported {
    sun.nio.ch.DirectBuffer buffer; // ERROR
}
