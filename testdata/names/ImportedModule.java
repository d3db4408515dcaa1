// jdk: 25
import module no.such.thing; // ERROR imported-module-unread
