//! What real glass and real electrodes make of the waveforms.
