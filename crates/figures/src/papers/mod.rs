//! The papers' tables and plots, beside our own values.
