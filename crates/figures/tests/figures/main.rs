//! Figures, used as a reader would use them.

mod reader;

mod compare;
mod controls;
mod crystal;
mod crystal_player;
mod director;
mod drawn;
mod drivers;
mod electrodes;
mod every_figure;
mod handouts;
mod model;
mod papers;
mod physical;
mod scope;
mod tft;
mod bar;
mod faults;
mod generator;
mod matrix;
mod shading;
mod explanation;
mod methods;
mod gray;
