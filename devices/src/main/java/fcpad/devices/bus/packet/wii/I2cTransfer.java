package fcpad.devices.bus.packet.wii;

import fcpad.devices.bus.packet.Exchange;

/**
 * From a START to the next STOP or START. The address and any bytes written are the exchange's
 * command, and any bytes read are its reply.
 *
 * @param refused the first byte of the command that was not acknowledged, or -1
 * @param spareBits clocks after the last whole byte, beyond the one that a STOP needs
 * @param restarted it began with a repeated START
 */
record I2cTransfer(Exchange exchange, int refused, int spareBits, boolean restarted) {
  int address() {
    return exchange.command.at(0) >> 1;
  }

  boolean reads() {
    return exchange.command.at(0) % 2 == 1;
  }
}
