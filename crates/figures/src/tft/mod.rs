//! The instruments of an active matrix.

use orthoscan_document::Key;

use crate::prelude::*;

pub const SETTINGS: &[Key] = &[];

pub fn bench(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn glass_card(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn drivers_card(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn circuit_card(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn study_card(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn readings_card(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn fields(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn more(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn examples(_: &Context) -> Vec<Part> {
    Vec::new()
}

pub fn sentence(_: &Context) -> String {
    String::new()
}

pub fn tables(_: &Context) -> Vec<Table> {
    Vec::new()
}
