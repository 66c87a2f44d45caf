//! One vendor interface with two bulk endpoints, which WebUSB and WinUSB open without a driver.

use orthoscan_protocol::frame::Encoded;
use orthoscan_protocol::usb::{ID, INTERFACE, PACKET, RESYNCHRONISE};
use orthoscan_protocol::{Info, Loader};
use rp2040_hal::usb::UsbBus;
use usb_device::class_prelude::*;
use usb_device::control::{Recipient, RequestType};
use usb_device::device::UsbRev;
use usb_device::prelude::*;

use crate::PLAYER;

const PLATFORM_CAPABILITY: u8 = 5;
const WEBUSB_REQUEST: u8 = 0x21;
const MICROSOFT_REQUEST: u8 = 0x22;
const MICROSOFT_DESCRIPTOR_INDEX: u16 = 7;
/// Windows 8.1, the first to read these descriptors.
const WINDOWS: [u8; 4] = 0x0603_0000_u32.to_le_bytes();

/// WebUSB, section 4.3.1: a reserved byte, its UUID, version 1.0, the request, and no landing page.
const WEBUSB: [u8; 21] = joined(&[
    &[0],
    &uuid(0x3408_b638, 0x09a9, 0x47a0, 0x8bfd_a076_8815_b665),
    &[0, 1, WEBUSB_REQUEST, 0],
]);

/// Microsoft OS 2.0 Descriptors Specification: its UUID, and how to fetch the set below.
const MICROSOFT: [u8; 25] = joined(&[
    &[0],
    &uuid(0xd8dd_60df, 0x4589, 0x4cc7, 0x9cd2_659d_9e64_8a9f),
    &WINDOWS,
    &[SET_BYTES, 0, MICROSOFT_REQUEST, 0],
]);

const SET_BYTES: u8 = 162;
/// A header, the compatible ID and a registry value. This is no composite device, so Windows would
/// reject a function-subset header.
static MICROSOFT_SET: [u8; SET_BYTES as usize] = joined(&[
    &[10, 0, 0, 0],
    &WINDOWS,
    &[SET_BYTES, 0],
    &[20, 0, 3, 0],
    b"WINUSB\0\0\0\0\0\0\0\0\0\0",
    &[132, 0, 4, 0, 7, 0, 42, 0],
    &utf16::<42>("DeviceInterfaceGUIDs"),
    &[80, 0],
    &utf16::<80>("{6F1D3C52-9A47-4B0E-8E25-0C7A51D4B9E3}"),
]);

const fn uuid(first: u32, second: u16, third: u16, rest: u64) -> [u8; 16] {
    joined(&[
        &first.to_le_bytes(),
        &second.to_le_bytes(),
        &third.to_le_bytes(),
        &rest.to_be_bytes(),
    ])
}

/// ASCII text, padded with zeros.
const fn utf16<const N: usize>(text: &str) -> [u8; N] {
    let (mut bytes, mut index) = ([0; N], 0);
    while index < text.len() {
        bytes[2 * index] = text.as_bytes()[index];
        index += 1;
    }
    bytes
}

const fn joined<const N: usize>(mut parts: &[&[u8]]) -> [u8; N] {
    let mut bytes = [0; N];
    let mut free = bytes.as_mut_slice();
    while let [part, later @ ..] = parts {
        let (place, rest) = free.split_at_mut(part.len());
        place.copy_from_slice(part);
        (free, parts) = (rest, later);
    }
    assert!(free.is_empty());
    bytes
}

pub struct Port<'a> {
    device: UsbDevice<'a, UsbBus>,
    interface: Interface<'a>,
}

struct Interface<'a> {
    number: InterfaceNumber,
    requests: EndpointOut<'a, UsbBus>,
    replies: EndpointIn<'a, UsbBus>,
    loader: Loader,
    /// A newer reply takes its place, so a host that has stopped reading holds nothing up.
    unsent: Option<Encoded>,
}

impl<'a> Port<'a> {
    pub fn new(bus: &'a UsbBusAllocator<UsbBus>, info: Info, product: &'static str) -> Self {
        let interface = Interface {
            number: bus.interface(),
            requests: bus.bulk(PACKET as u16),
            replies: bus.bulk(PACKET as u16),
            loader: Loader::new(info),
            unsent: None,
        };
        // Without a serial number, a browser forgets its permission when the cable is pulled.
        let names = StringDescriptors::default().product(product).serial_number(product);
        let builder = UsbDeviceBuilder::new(bus, UsbVidPid(ID.0, ID.1)).usb_rev(UsbRev::Usb210);
        let builder = builder.strings(&[names]).and_then(|it| it.max_packet_size_0(PACKET as u8));
        Self { device: builder.expect("one language and a legal size").build(), interface }
    }

    /// Whether there was anything to do.
    pub fn serve(&mut self) -> bool {
        let is_busy = self.device.poll(&mut [&mut self.interface]);
        let Interface { requests, replies, loader, unsent, .. } = &mut self.interface;
        let mut packet = [0; PACKET];
        if is_busy
            && let Ok(length) = requests.read(&mut packet)
            && let Some(reply) = loader.receive(&PLAYER, &packet[..length])
        {
            *unsent = Some(reply);
        }
        // Every reply is shorter than a packet.
        unsent.take_if(|reply| replies.write(reply.bytes()).is_ok());
        is_busy
    }
}

impl UsbClass<UsbBus> for Interface<'_> {
    fn get_configuration_descriptors(&self, out: &mut DescriptorWriter) -> usb_device::Result<()> {
        let [class, subclass, protocol] = INTERFACE;
        out.interface(self.number, class, subclass, protocol)?;
        out.endpoint(&self.requests)?;
        out.endpoint(&self.replies)
    }

    fn get_bos_descriptors(&self, out: &mut BosWriter) -> usb_device::Result<()> {
        out.capability(PLATFORM_CAPABILITY, &WEBUSB)?;
        out.capability(PLATFORM_CAPABILITY, &MICROSOFT)
    }

    fn reset(&mut self) {
        self.loader.resynchronise();
        self.unsent = None;
    }

    // A transfer that fails here has been given up by the host, which will ask again.
    fn control_in(&mut self, transfer: ControlIn<UsbBus>) {
        let it = *transfer.request();
        if (it.request_type, it.request, it.index)
            == (RequestType::Vendor, MICROSOFT_REQUEST, MICROSOFT_DESCRIPTOR_INDEX)
        {
            let _ = transfer.accept_with_static(&MICROSOFT_SET);
        }
    }

    fn control_out(&mut self, transfer: ControlOut<UsbBus>) {
        let it = *transfer.request();
        if (it.request_type, it.recipient, it.request)
            == (RequestType::Vendor, Recipient::Interface, RESYNCHRONISE)
        {
            self.reset();
            let _ = transfer.accept();
        }
    }
}
