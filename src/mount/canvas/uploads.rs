//! Keeps each picture on a canvas of its own, so that an unchanged one is copied only once.

use std::cell::RefCell;

use orthoscan_drawing::Raster;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

thread_local! {
    static UPLOADS: RefCell<Vec<(Raster, HtmlCanvasElement)>> = const { RefCell::new(Vec::new()) };
}

pub fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// A canvas with one pixel for each of the picture's dots.
pub fn uploaded(raster: &Raster) -> Option<HtmlCanvasElement> {
    UPLOADS.with_borrow_mut(|uploads| {
        if let Some((known, canvas)) = uploads.iter_mut().find(|(known, _)| known == raster) {
            *known = raster.clone();
            return Some(canvas.clone());
        }
        // Pictures that no drawing holds any more are dropped, and one's canvas is used again.
        let spare = uploads.extract_if(.., |(known, _)| !known.is_shared()).last();
        let canvas = match spare {
            Some((_, canvas)) => canvas,
            None => web_sys::window()?.document()?.create_element("canvas").ok()?.unchecked_into(),
        };
        let [width, height] = [raster.columns(), raster.rows()].map(|side| side as u32);
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let image = ImageData::new_with_u8_clamped_array(Clamped(raster.bytes()), width).ok()?;
        context_of(&canvas)?.put_image_data(&image, 0, 0).ok()?;
        uploads.push((raster.clone(), canvas.clone()));
        Some(canvas)
    })
}
