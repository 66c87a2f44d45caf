//! One vendor interface with two bulk endpoints, which WebUSB and WinUSB open without a driver.

use orthoscan_protocol::frame::Encoded;
use orthoscan_protocol::usb::{ID, INTERFACE, PACKET, RESYNCHRONISE};
use orthoscan_protocol::{Info, Loader};
use usb_device::class_prelude::*;
use usb_device::control::{Recipient, Request, RequestType};
use usb_device::device::UsbRev;
use usb_device::prelude::*;

use crate::PLAYER;
use crate::controller::Controller;
use crate::descriptors::{
    GET_URL, HAS_LANDING_PAGE, LANDING_PAGE, MICROSOFT, MICROSOFT_DESCRIPTOR_INDEX,
    MICROSOFT_REQUEST, MICROSOFT_SET, PLATFORM_CAPABILITY, URL, WEBUSB, WEBUSB_REQUEST,
};

pub struct Port<'a> {
    device: UsbDevice<'a, Controller>,
    interface: Interface<'a>,
}

struct Interface<'a> {
    number: InterfaceNumber,
    requests: EndpointOut<'a, Controller>,
    replies: EndpointIn<'a, Controller>,
    loader: Loader,
    /// A newer reply takes its place, so a host that has stopped reading holds nothing up.
    unsent: Option<Encoded>,
}

impl<'a> Port<'a> {
    pub fn new(
        bus: &'a UsbBusAllocator<Controller>,
        info: Info,
        product: &'a str,
        serial: &'a str,
    ) -> Self {
        let interface = Interface {
            number: bus.interface(),
            requests: bus.bulk(PACKET as u16),
            replies: bus.bulk(PACKET as u16),
            loader: Loader::new(info),
            unsent: None,
        };
        // Without a serial number, a browser forgets its permission when the cable is pulled.
        let names = StringDescriptors::default().product(product).serial_number(serial);
        let builder = UsbDeviceBuilder::new(bus, UsbVidPid(ID.0, ID.1)).usb_rev(UsbRev::Usb210);
        // The page reads this before it has spoken to the board, and Windows keys its cache by it.
        let builder = builder.device_release((info.firmware as u16) << 8);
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

impl UsbClass<Controller> for Interface<'_> {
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
    fn control_in(&mut self, transfer: ControlIn<Controller>) {
        let it = *transfer.request();
        let descriptor: &[u8] = match (it.request_type, it.request, it.index) {
            (RequestType::Vendor, MICROSOFT_REQUEST, MICROSOFT_DESCRIPTOR_INDEX) => &MICROSOFT_SET,
            (RequestType::Vendor, WEBUSB_REQUEST, GET_URL)
                if HAS_LANDING_PAGE && it.value == LANDING_PAGE.into() =>
            {
                &URL
            }
            _ => return,
        };
        // If `accept_with_static` is cancelled, `usb-device` answers the next request from its bytes.
        let _ = transfer.accept_with(descriptor);
    }

    // `usb-device` answers the standard requests that are left unanswered here.
    fn control_out(&mut self, transfer: ControlOut<Controller>) {
        use RequestType::{Standard, Vendor};
        let it = *transfer.request();
        match (it.request_type, it.recipient, it.request) {
            (Vendor, Recipient::Interface, RESYNCHRONISE) => {
                self.reset();
                let _ = transfer.accept();
            }
            (Standard, Recipient::Device, Request::SET_CONFIGURATION) if it.value <= 1 => {
                self.restart();
            }
            (Standard, Recipient::Interface, Request::SET_INTERFACE)
                if (it.index, it.value) == (u8::from(self.number).into(), 0) =>
            {
                self.restart();
            }
            (Standard, Recipient::Endpoint, _) if self.has_endpoint(it.index) => {}
            (Standard, Recipient::Interface | Recipient::Endpoint, _) => {
                let _ = transfer.reject();
            }
            _ => {}
        }
    }
}

impl Interface<'_> {
    /// Being configured takes both endpoints back to DATA0, with no halt (USB 2.0, 9.1.1.5).
    fn restart(&mut self) {
        self.requests.unstall();
        self.replies.unstall();
        self.reset();
    }

    fn has_endpoint(&self, address: u16) -> bool {
        let all = [0, 0x80, self.requests.address().into(), self.replies.address().into()];
        all.map(<u16 as From<u8>>::from).contains(&address)
    }
}
