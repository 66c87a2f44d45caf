//! Figures, used as a reader would use them.

mod reader;

mod controls;
mod drawn;
mod drivers;
mod model;
mod scope;
mod crystal;
mod crystal_player;
mod physical;
mod compare;
mod papers;
mod director;
mod electrodes;
mod tft;
mod bar;
mod faults;
mod generator;
mod matrix;
mod shading;
