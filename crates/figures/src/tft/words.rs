//! Names that several cards use.

use orthoscan_engine::tft::Field;

use crate::prelude::*;

/// "bit 2" or "bits 3–1".
pub fn bits(field: &Field) -> String {
    let low = field.lowest_bit;
    match field.bits {
        1 => t!("bit {bit}", bit = low),
        count => t!("bits {high}–{low}", high = low + count - 1, low),
    }
}

/// The bits of a shade that a field carries.
pub fn digits(field: &Field, shade: u16) -> String {
    format!("{:01$b}", field.level(shade), field.bits as usize)
}

/// "field 1: bit 2".
pub fn field_title(index: usize, field: &Field) -> String {
    t!("field {field}: {bits}", field = index + 1, bits = bits(field))
}
