//! The course's models, in one program so that they link once.

mod decks;
mod exercises;
mod reading;
mod seeds;
