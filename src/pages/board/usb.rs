//! A real board, through WebUSB.

use js_sys::{Array, Function, Promise, Reflect, Uint8Array};
use leptos::prelude::*;
use orthoscan_board::Trouble;
use orthoscan_protocol::usb::{ID, INTERFACE, PACKET, RESYNCHRONISE};
use orthoscan_protocol::{FIRST_FIRMWARE, Request};
use wasm_bindgen::prelude::*;
use web_sys::{
    Usb, UsbControlTransferParameters, UsbDevice, UsbDeviceFilter, UsbDeviceRequestOptions,
    UsbDirection, UsbEndpointType, UsbInterface, UsbRecipient, UsbRequestType, UsbTransferStatus,
};

use crate::browser::is_framed;

/// WebUSB has no timeouts of its own. The largest upload takes a third of this.
const PATIENCE_MS: i32 = 2000;

pub struct Port {
    device: UsbDevice,
    requests: u8,
    replies: u8,
}

fn field(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// The browser's USB, if this page may use it.
pub fn bus() -> Result<Usb, Trouble> {
    let policy = field(&document(), "featurePolicy");
    let allows = field(&policy, "allowsFeature").dyn_into::<Function>().ok();
    let is_allowed = allows.and_then(|allows| allows.call1(&policy, &"usb".into()).ok()?.as_bool());
    let usb = field(&window().navigator(), "usb");
    if !window().is_secure_context() {
        Err(Trouble::PlainHttp)
    } else if is_allowed == Some(false) && is_framed() {
        Err(Trouble::Frame)
    } else if usb.is_undefined() {
        Err(Trouble::NoWebUsb)
    } else {
        Ok(usb.unchecked_into())
    }
}

/// Asks the user which board to allow.
pub async fn choose(bus: &Usb) -> Result<UsbDevice, Trouble> {
    let filter = UsbDeviceFilter::new();
    filter.set_vendor_id(ID.0);
    filter.set_product_id(ID.1);
    let any_pico = UsbDeviceFilter::new();
    any_pico.set_vendor_id(Trouble::PICO_VENDOR);
    let chosen = bus.request_device(&UsbDeviceRequestOptions::new(&[filter, any_pico])).await;
    let device = chosen.map_err(|error| match field(&error, "name").as_string().as_deref() {
        Some("NotFoundError") => Trouble::NoneChosen,
        Some("SecurityError") if is_framed() => Trouble::Frame,
        _ => Trouble::CannotOpen(message(&error)),
    })?;
    Trouble::of_device(device.vendor_id(), device.product_id()).map_or(Ok(device), Err)
}

/// A board that is plugged in and has been allowed: `chosen`, if that is still there.
pub async fn find(bus: &Usb, chosen: Option<&UsbDevice>) -> Option<UsbDevice> {
    // This has no time limit: a page that is still starting may be slow, and looks only once.
    let devices = bus.get_devices().await.ok()?;
    let is_board = |it: &UsbDevice| (it.vendor_id(), it.product_id()) == ID;
    devices.iter().filter(is_board).min_by_key(|device| Some(device) != chosen)
}

fn message(error: &JsValue) -> String {
    field(error, "message").as_string().unwrap_or_default()
}

/// Fails with `undefined` once the time is up.
async fn in_time<T: JsCast + wasm_bindgen::JsGeneric>(work: Promise<T>) -> Result<T, JsValue> {
    let timeout: Promise = Promise::new(&mut |_, reject: Function| {
        let _ =
            window().set_timeout_with_callback_and_timeout_and_arguments_0(&reject, PATIENCE_MS);
    });
    Promise::race(&Array::of2(&work, &timeout)).await.map(JsCast::unchecked_into)
}

fn denial(error: &JsValue) -> Trouble {
    let system = window().navigator().user_agent().unwrap_or_default();
    match field(error, "name").as_string().as_deref() {
        None => Trouble::Silent,
        Some("NotFoundError") => Trouble::Unplugged,
        Some("SecurityError") if system.contains("Windows") => Trouble::DeniedOnWindows,
        Some("SecurityError") if system.contains("Linux") => Trouble::DeniedOnLinux,
        _ => Trouble::CannotOpen(message(error)),
    }
}

/// The interface's number and its two endpoints, if it is ours.
fn addresses(interface: UsbInterface) -> Option<(u8, u8, u8)> {
    let setting = interface.alternates().iter().next()?;
    let endpoint = |direction| {
        let mut bulk =
            setting.endpoints().into_iter().filter(|it| it.type_() == UsbEndpointType::Bulk);
        bulk.find(|it| it.direction() == direction).map(|it| it.endpoint_number())
    };
    let is_ours =
        [setting.interface_class(), setting.interface_subclass(), setting.interface_protocol()]
            == INTERFACE;
    let (requests, replies) = endpoint(UsbDirection::Out).zip(endpoint(UsbDirection::In))?;
    is_ours.then(|| (interface.interface_number(), requests, replies))
}

/// Also ends any transfer that is still under way.
pub async fn close(device: &UsbDevice) {
    // One that is gone is closed already.
    let _ = in_time(device.close()).await;
}

impl Port {
    pub async fn open(device: UsbDevice) -> Result<Self, Trouble> {
        in_time(device.open()).await.map_err(|error| denial(&error))?;
        if device.configuration().is_none() {
            in_time(device.select_configuration(1)).await.map_err(|error| denial(&error))?;
        }
        let interfaces = device.configuration().ok_or(Trouble::OtherDevice)?.interfaces();
        let (interface, requests, replies) =
            interfaces.iter().find_map(addresses).ok_or(Trouble::OtherDevice)?;
        in_time(device.claim_interface(interface)).await.map_err(|error| match denial(&error) {
            Trouble::CannotOpen(_) => Trouble::Claimed,
            other => other,
        })?;
        let setup = UsbControlTransferParameters::new(
            interface.into(),
            UsbRecipient::Interface,
            RESYNCHRONISE,
            UsbRequestType::Vendor,
            0,
        );
        in_time(device.control_transfer_out(&setup)).await.map_err(|_| Trouble::Silent)?;
        let port = Self { device, requests, replies };
        if port.get_in_step().await.is_none() {
            // This restarts the toggles of any firmware, and the cycle plays on. Windows refuses it.
            let _ = in_time(port.device.reset()).await;
            return Err(Trouble::Silent);
        }
        Ok(port)
    }

    /// Makes both ends agree on the data toggles, whatever a page before this one left behind.
    async fn get_in_step(&self) -> Option<()> {
        // The first firmware keeps its toggles through this, while the host restarts its own.
        if u32::from(self.device.device_version_major()) > FIRST_FIRMWARE {
            in_time(self.device.clear_halt(UsbDirection::Out, self.requests)).await.ok()?;
            in_time(self.device.clear_halt(UsbDirection::In, self.replies)).await.ok()?;
        }
        // A system may do the same unasked. Ends that are out of step lose one packet and then
        // agree, so each way gets one to spare: an empty frame, and a reply that nobody waits for.
        self.write(&[0]).await?;
        self.write(Request::Hello.encode(0).bytes()).await
    }

    pub async fn write(&self, bytes: &[u8]) -> Option<()> {
        let transfer = self.device.transfer_out_with_u8_array(self.requests, &bytes.into()).ok()?;
        (in_time(transfer).await.ok()?.status() == UsbTransferStatus::Ok).then_some(())
    }

    pub async fn read(&self) -> Option<Vec<u8>> {
        let result = in_time(self.device.transfer_in(self.replies, PACKET as u32)).await.ok()?;
        let data = result.data().filter(|_| result.status() == UsbTransferStatus::Ok)?;
        let start = data.byte_offset() as u32;
        let length = data.byte_length() as u32;
        Some(Uint8Array::new_with_byte_offset_and_length(&data.buffer(), start, length).to_vec())
    }
}
