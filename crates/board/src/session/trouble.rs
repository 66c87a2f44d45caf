//! What can go wrong between the page and a board, each with its remedy.

use orthoscan_protocol::{HostError, Refusal, usb};
use orthoscan_words::t;
use orthoscan_words::units::millivolts;

/// Product ids under [`Trouble::PICO_VENDOR`].
const RP2040_BOOT_LOADER: u16 = 0x0003;
const RP2350_BOOT_LOADER: u16 = 0x000F;

#[derive(Debug, Clone, PartialEq)]
pub enum Trouble {
    PlainHttp,
    NoWebUsb,
    Frame,
    NoneChosen,
    /// A Pico that waits for a file.
    BootLoader,
    Pico2,
    /// Such as MicroPython, on either kind of Pico.
    OtherFirmware,
    DeniedOnLinux,
    DeniedOnWindows,
    /// With the browser's own words.
    CannotOpen(String),
    Claimed,
    OtherDevice,
    Unplugged,
    Silent,
    Protocol(HostError),
}

impl Trouble {
    /// A Pico has this id until it runs our firmware. The browser lists those too, to name the cause.
    pub const PICO_VENDOR: u16 = 0x2E8A;

    /// What keeps a device that the reader has chosen from being a board, as far as its ids tell.
    pub fn of_device(vendor: u16, product: u16) -> Option<Self> {
        (vendor == Self::PICO_VENDOR).then_some(match product {
            RP2040_BOOT_LOADER => Self::BootLoader,
            RP2350_BOOT_LOADER => Self::Pico2,
            _ => Self::OtherFirmware,
        })
    }

    pub(crate) fn cause(&self) -> String {
        match self {
            Self::PlainHttp => t!("This page came over plain http, where browsers switch USB off."),
            Self::NoWebUsb => t!("This browser has no WebUSB. Firefox and Safari leave it out."),
            Self::Frame => t!("The page around this one does not allow USB."),
            Self::NoneChosen => t!("No board was chosen."),
            Self::BootLoader => t!("This Pico is waiting for its firmware."),
            Self::Pico2 => t!("This is a Pico 2, which cannot run the firmware."),
            Self::OtherFirmware => t!("This Pico is running another program."),
            Self::DeniedOnLinux => t!("Linux denied access to the board."),
            Self::DeniedOnWindows => t!("Windows lists the board but cannot open it."),
            Self::CannotOpen(reason) => t!("The board cannot be opened: {reason}", reason),
            Self::Claimed => t!("Another tab or program is using the board."),
            Self::OtherDevice => t!("That device has no Orthoscan interface."),
            Self::Unplugged => t!("The board is unplugged."),
            Self::Silent => t!("The board has stopped answering."),
            Self::Protocol(HostError::Version(version)) => {
                t!("The board speaks version {version} of the protocol.", version)
            }
            Self::Protocol(HostError::Refused(Refusal::Dc { microvolts })) => {
                t!("The board refused {dc} of dc.", dc = millivolts(f64::from(*microvolts) / 1e6))
            }
            Self::Protocol(HostError::Refused(Refusal::Incomplete)) => {
                t!("Part of the cycle was lost on its way.")
            }
            Self::Protocol(_) => t!("The board and this page do not understand each other."),
        }
    }

    pub(crate) fn remedy(&self) -> String {
        match self {
            Self::PlainHttp => {
                t!("Open it over https or from localhost, or go on with the virtual board.")
            }
            Self::NoWebUsb => {
                t!("Open this page in Chrome or Edge, or go on with the virtual board.")
            }
            Self::Frame => t!(
                "Its author can add allow=\"usb\" to the frame. Until then, use a tab of its own."
            ),
            Self::NoneChosen => t!(
                "If the list was empty, hold BOOTSEL while you plug the Pico in. No drive means a charge-only cable. A drive named RP2350 means a Pico 2, which ignores the firmware. RPI-RP2 is ready to be flashed."
            ),
            Self::BootLoader => {
                t!("Drag the firmware from this page onto its drive, RPI-RP2, and connect again.")
            }
            Self::Pico2 => t!(
                "It takes the file and ignores it. Your cable is fine. Use a Pico or a Pico H, whose chip is the RP2040."
            ),
            Self::DeniedOnLinux => t!(
                "It needs a udev rule. Run this command, and plug the board in again. A browser from snap also needs “snap connect chromium:raw-usb”."
            ),
            Self::DeniedOnWindows => t!(
                "Close any other tab that uses it. Failing that, uninstall it in Device Manager and plug it in again, so that Windows gives it WinUSB."
            ),
            Self::CannotOpen(_) => t!("Plug it in again."),
            Self::Claimed => t!("Close that one, and this page will take over."),
            Self::Unplugged => t!("Plug it in, and this page will find it by itself."),
            Self::Silent => t!(
                "Its glass is safe, and this page keeps trying. If that does not help, plug it in again."
            ),
            Self::Protocol(HostError::Refused(Refusal::Dc { .. })) => {
                t!("Let the polarity reverse.")
            }
            Self::Protocol(HostError::Refused(Refusal::Incomplete)) => t!(
                "The last whole cycle plays on, and this page keeps trying. A shorter cable may help."
            ),
            Self::OtherFirmware | Self::OtherDevice | Self::Protocol(_) => t!(
                "Hold BOOTSEL while you plug the Pico in, and drop the firmware from this page onto its drive."
            ),
        }
    }

    /// For the reader to copy. The udev rule lets whoever is at the machine open a board.
    pub(crate) fn commands(&self) -> Option<String> {
        let (vendor, product) = usb::ID;
        (*self == Self::DeniedOnLinux).then(|| {
            format!(
                r#"echo 'SUBSYSTEM=="usb", ATTR{{idVendor}}=="{vendor:04x}", ATTR{{idProduct}}=="{product:04x}", TAG+="uaccess"' | sudo tee /etc/udev/rules.d/70-orthoscan.rules && sudo udevadm control --reload"#
            )
        })
    }
}
