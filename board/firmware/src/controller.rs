//! The HAL's USB driver, with what the specification asks for and neither it nor `usb-device` does.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use orthoscan_protocol::usb::PACKET;
use rp2040_hal::pac::usbctrl_dpram::EP_BUFFER_CONTROL;
use rp2040_hal::{pac, usb};
use usb_device::bus::{PollResult, UsbBus};
use usb_device::endpoint::{EndpointAddress, EndpointType};
use usb_device::{Result, UsbDirection};

/// No data stage towards the host is under way.
const NOT_READING: u32 = u32::MAX;

pub struct Controller {
    driver: usb::UsbBus,
    /// How many more bytes the host will take in this control transfer.
    wanted: AtomicU32,
}

fn memory() -> &'static pac::usbctrl_dpram::RegisterBlock {
    // SAFETY: only the main loop touches it, and never while the driver does.
    unsafe { &*pac::USBCTRL_DPRAM::ptr() }
}

/// An endpoint's place among the buffers' registers and status bits.
fn place(endpoint: EndpointAddress) -> usize {
    2 * endpoint.index() + usize::from(endpoint.is_out())
}

fn buffer(endpoint: EndpointAddress) -> &'static EP_BUFFER_CONTROL {
    memory().ep_buffer_control(place(endpoint))
}

/// Empties a bulk endpoint, ends its halt, and makes its next packet DATA0 (USB 2.0, 9.4.5).
fn restart(endpoint: EndpointAddress) {
    // SAFETY: as in `memory`, and a one clears only this buffer's bit.
    unsafe { pac::USBCTRL_REGS::steal().buff_status().write(|it| it.bits(1 << place(endpoint))) };
    if endpoint.is_in() {
        // The driver flips the toggle before it sends.
        buffer(endpoint).write(|it| it.pid_0().set_bit());
    } else {
        // SAFETY: the buffer is this long.
        buffer(endpoint).write(|it| unsafe { it.length_0().bits(PACKET as u16) });
        // The controller's clock is slower, and must see the rest first (data sheet, 4.1.2.5.1).
        cortex_m::asm::delay(12);
        buffer(endpoint).modify(|_, it| it.available_0().set_bit());
    }
}

impl Controller {
    pub fn new(driver: usb::UsbBus) -> Self {
        Self { driver, wanted: AtomicU32::new(NOT_READING) }
    }
}

impl UsbBus for Controller {
    fn poll(&self) -> PollResult {
        let events = self.driver.poll();
        if let PollResult::Data { ep_setup, .. } = events
            && ep_setup & 1 != 0
        {
            let is_read = memory().setup_packet_low().read().bmrequesttype().bits() & 0x80 != 0;
            let length = memory().setup_packet_high().read().wlength().bits();
            self.wanted
                .store(if is_read && length > 0 { length.into() } else { NOT_READING }, Relaxed);
        }
        events
    }

    fn write(&self, endpoint: EndpointAddress, bytes: &[u8]) -> Result<usize> {
        match self.wanted.load(Relaxed) {
            wanted if endpoint.index() != 0 || wanted == NOT_READING => {
                self.driver.write(endpoint, bytes)
            }
            // `usb-device` follows every full last packet with an empty one. A host that has all it
            // asked for never fetches that (USB 2.0, 5.5.3), so the next request would get it.
            0 => Ok(0),
            wanted => self.driver.write(endpoint, bytes).inspect(|&sent| {
                self.wanted.store(wanted.saturating_sub(sent as u32), Relaxed);
            }),
        }
    }

    fn read(&self, endpoint: EndpointAddress, bytes: &mut [u8]) -> Result<usize> {
        let length = self.driver.read(endpoint, bytes)?;
        if (endpoint.index(), length) == (0, 0) {
            // The status stage. A host may go to it early, and leave a packet unfetched.
            let replies = EndpointAddress::from_parts(0, UsbDirection::In);
            buffer(replies).modify(|_, it| it.available_0().clear_bit());
        }
        Ok(length)
    }

    fn set_stalled(&self, endpoint: EndpointAddress, is_stalled: bool) {
        if is_stalled || endpoint.index() == 0 {
            self.driver.set_stalled(endpoint, is_stalled);
        } else {
            restart(endpoint);
        }
    }

    fn alloc_ep(
        &mut self,
        direction: UsbDirection,
        address: Option<EndpointAddress>,
        kind: EndpointType,
        packet: u16,
        interval: u8,
    ) -> Result<EndpointAddress> {
        self.driver.alloc_ep(direction, address, kind, packet, interval)
    }

    fn enable(&mut self) {
        self.driver.enable();
    }

    fn reset(&self) {
        self.driver.reset();
    }

    fn set_device_address(&self, address: u8) {
        self.driver.set_device_address(address);
    }

    fn is_stalled(&self, endpoint: EndpointAddress) -> bool {
        self.driver.is_stalled(endpoint)
    }

    fn suspend(&self) {
        self.driver.suspend();
    }

    fn resume(&self) {
        self.driver.resume();
    }
}
