//! The engine's tests, in one binary so that they link once. Every expected value comes from a
//! publication or a closed form. `docs/terms.md` gives the short names of the publications.

mod arbitrary;
mod combinations;
mod data_sheets;
mod faults;
mod gray;
mod hardware;
mod hybrid;
mod matrices;
mod pictures;
mod properties;
mod published;
mod refusals;
mod spectrum;
mod tables;
mod tft;
