//! Methods side by side, in a table, in sweeps and against a designer's brief.
