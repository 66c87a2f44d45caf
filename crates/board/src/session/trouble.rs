//! What can go wrong between the page and a board, each with its remedy.

use orthoscan_protocol::{HostError, Refusal, usb};
use orthoscan_words::t;
use orthoscan_words::units::millivolts;

#[derive(Debug, Clone, PartialEq)]
pub enum Trouble {
    PlainHttp,
    NoWebUsb,
    Frame,
    NoneChosen,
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
    pub(crate) fn cause(&self) -> String {
        match self {
            Self::PlainHttp => t!("This page came over plain http, where browsers switch USB off."),
            Self::NoWebUsb => t!("This browser has no WebUSB. Firefox and Safari leave it out."),
            Self::Frame => t!("The page around this one does not allow USB."),
            Self::NoneChosen => t!("No board was chosen."),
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
                "If the list was empty, try a cable that carries data, and flash the firmware below."
            ),
            Self::DeniedOnLinux => t!(
                "Put this line in /etc/udev/rules.d/70-orthoscan.rules and plug the board in again. A browser from snap also needs “snap connect chromium:raw-usb”."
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
            Self::OtherDevice | Self::Protocol(_) => t!(
                "Hold BOOTSEL while you plug the Pico in, and drop the firmware from this page onto its drive."
            ),
        }
    }

    /// A line for the reader to copy. The udev rule lets whoever is at the machine open a board.
    pub(crate) fn line_to_copy(&self) -> Option<String> {
        let (vendor, product) = usb::ID;
        (*self == Self::DeniedOnLinux).then(|| {
            format!(
                r#"SUBSYSTEM=="usb", ATTR{{idVendor}}=="{vendor:04x}", ATTR{{idProduct}}=="{product:04x}", TAG+="uaccess""#
            )
        })
    }
}
