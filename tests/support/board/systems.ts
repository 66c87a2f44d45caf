// What each system asks of a new full-speed device, and then Chromium. These follow published accounts and
// source code, not captures of our board.
import type { Bus } from "./bus";
import {
  CLEAR_HALT,
  DESCRIPTOR,
  GET_STATUS,
  getDescriptor,
  getLandingPage,
  getMicrosoftSet,
  SET_ADDRESS,
  SET_CONFIGURATION,
} from "./requests";

export const SYSTEMS = ["Linux", "Windows", "macOS"] as const;
export type System = (typeof SYSTEMS)[number];

const { device, configuration, string, qualifier, bos } = DESCRIPTOR;
/** Where the device descriptor has its strings' indices. */
const [MAKER, PRODUCT, SERIAL] = [14, 15, 16];

/** Its header, and then exactly the length which that gives. */
function whole(bus: Bus, type: number, header: number): Buffer {
  return bus.descriptor(type, 0, bus.descriptor(type, 0, header).readUInt16LE(2));
}

function strings(own: Buffer, ...places: number[]): number[] {
  return places.map((place) => own[place]).filter(Boolean);
}

/** A device without high speed must refuse this (USB 2.0, 9.6.2). */
function askForHighSpeed(bus: Bus): void {
  if (bus.control(getDescriptor(qualifier, 0, 10)) !== "stall") bus.faults.push("it has a device qualifier");
}

/** One packet of the device descriptor at address 0, and a second reset. */
function addressAfterTwoResets(bus: Bus): Buffer {
  bus.descriptor(device, 0, 64);
  bus.reset();
  bus.demand(SET_ADDRESS);
  return bus.descriptor(device, 0, 18);
}

const ENUMERATIONS: Record<System, (bus: Bus) => void> = {
  // drivers/usb/core/hub.c: hub_port_init, check_highspeed and usb_enumerate_device.
  Linux(bus) {
    const own = addressAfterTwoResets(bus);
    whole(bus, bos, 5);
    for (let tries = 0; tries < 3; tries++) askForHighSpeed(bus);
    whole(bus, configuration, 9);
    for (const index of [0, ...strings(own, PRODUCT, MAKER, SERIAL)]) bus.descriptor(string, index);
  },
  // Martin Borve, Microsoft USB Blog: "How does USB stack enumerate a device?" (2009) and "USB 2.1, 2.0,
  // 1.1 device enumeration changes in Windows 8" (2013). The driver then reads the descriptors again.
  Windows(bus) {
    const own = addressAfterTwoResets(bus);
    bus.descriptor(configuration);
    bus.demand(getMicrosoftSet(bus.descriptor(bos)));
    for (const index of [own[SERIAL], 0, own[PRODUCT]]) bus.descriptor(string, index);
    askForHighSpeed(bus);
    bus.descriptor(device, 0, 18);
    whole(bus, configuration, 9);
    bus.demand(GET_STATUS);
  },
  // A device's log in github.com/hathach/tinyusb/issues/450, as far as the strings. The rest is assumed to
  // go the same way: each length first.
  macOS(bus) {
    bus.demand(SET_ADDRESS);
    bus.descriptor(device, 0, 8);
    for (const index of strings(bus.descriptor(device, 0, 18), PRODUCT, MAKER, SERIAL))
      bus.descriptor(string, index, bus.descriptor(string, index, 2)[0]);
    whole(bus, bos, 5);
    whole(bus, configuration, 9);
  },
};

export function enumerate(bus: Bus, system: System): void {
  bus.reset();
  ENUMERATIONS[system](bus);
  bus.demand(SET_CONFIGURATION);
  // Chromium's services/device/usb/webusb_descriptors.cc.
  const landingPage = getLandingPage(whole(bus, bos, 5));
  if (landingPage.value) bus.demand(landingPage);
}

/**
 * What follows a cancelled bulk transfer. On macOS Chromium goes through libusb, whose older releases then
 * clear the endpoint's halt (darwin_abort_transfers; github.com/libusb/libusb/issues/1110).
 */
export function cancel(bus: Bus, system: System, endpoint: number): void {
  if (system === "macOS") bus.control({ ...CLEAR_HALT, index: endpoint });
}
